using OneOf;

namespace Inventory.LifeCycle;

/// <summary>What a line of the memo is about.</summary>
public enum MemoKind
{
    /// <summary>The cradle-to-gate emissions of a technology's copper.</summary>
    Production,

    /// <summary>A material on a pathway.</summary>
    Material,
}

/// <summary>A line of the memo.</summary>
/// <param name="Year">The calendar year, or null for materials that have none.</param>
/// <param name="Kind">Production or a material.</param>
/// <param name="Item">The technology (<c>primary</c>, <c>secondary</c> or <c>other</c>) or the material.</param>
/// <param name="Mass">The mass, or C where it is withheld.</param>
/// <param name="Factor">The factor, or null where there is none.</param>
/// <param name="Emissions">
/// The emissions: NA where the pathway does not apply, NE without a factor, C where withheld.
/// </param>
/// <param name="Source">The publication of the factor.</param>
public sealed record MemoLine(
    int? Year,
    MemoKind Kind,
    string Item,
    OneOf<Mass, NotationKey> Mass,
    Co2ePerTonne? Factor,
    OneOf<Co2e, NotationKey> Emissions,
    GhgSource Source
)
{
    /// <summary>A material's pathway.</summary>
    public Pathway? Pathway { get; init; }

    /// <summary>
    /// A material's scenario. Lines of different scenarios are alternatives, and are not to be added.
    /// </summary>
    public string? Scenario { get; init; }
}

/// <summary>Life-cycle greenhouse gases beside an inventory. They are never part of it.</summary>
/// <param name="Lines">The lines by year, production first.</param>
/// <param name="Findings">The materials that the source has no factor for.</param>
public sealed record GhgMemo(IReadOnlyList<MemoLine> Lines, IReadOnlyList<Finding> Findings)
{
    /// <summary>The words that mark the memo wherever it is shown.</summary>
    public const string Notice = "Memo outside the inventory: not part of any national total";

    private const string Other = "other";

    /// <summary>
    /// The memo of an inventory's historical years and of a project's materials. It is empty where there are no
    /// materials and no primary or secondary production. In a public inventory, a year with confidential production is
    /// C throughout.
    /// </summary>
    public static GhgMemo Of(CompiledInventory inventory, IReadOnlyList<MaterialFlow> materials, GhgSource source)
    {
        ArgumentNullException.ThrowIfNull(inventory);
        ArgumentNullException.ThrowIfNull(materials);
        ArgumentNullException.ThrowIfNull(source);
        if (
            materials.Count == 0
            && !inventory.Years.Any(year =>
                year.Activity.Strata.Any(stratum => Item(stratum.Technology) != Other) || year.IsAbridged
            )
        )
        {
            return new GhgMemo([], []);
        }

        var footprint = CopperFootprint.Under(source);
        var table = new FactorTable(source, source.Factors());
        var withheld = inventory.Years.Where(year => year.IsAbridged).Select(year => (int?)year.Year).ToHashSet();
        var lines = inventory
            .Years.SelectMany(year => Production(year, footprint, withheld.Contains(year.Year)))
            .Concat(Materials(materials, table, source))
            .Select(line =>
                withheld.Contains(line.Year) ? line with { Mass = NotationKey.C, Emissions = NotationKey.C } : line
            );
        var findings = materials
            .Where(flow => flow.Mass != Mass.Zero && table.Find(flow)?.Value is null)
            .DistinctBy(flow => (flow.Material, flow.Pathway))
            .Select(table.Fault)
            .Select(fault => new Finding(
                FindingKind.GhgFactor,
                Severity.Warning,
                $"{fault} The memo has no figure for it."
            )
            {
                Topic = "a material without a factor",
            });
        return new GhgMemo([.. lines.OrderBy(line => line.Year ?? int.MaxValue)], [.. findings]);
    }

    private static string Item(string? technology) =>
        technology is Technologies.Primary or Technologies.Secondary ? technology : Other;

    private static IEnumerable<MemoLine> Production(CompiledYear year, CopperFootprint footprint, bool withheld)
    {
        var made = year.Activity.Strata.ToLookup(
            stratum => Item(stratum.Technology),
            stratum => stratum.Production.ToMass()
        );
        foreach (
            var (item, factor) in new (string, Co2ePerTonne?)[]
            {
                (Technologies.Primary, footprint.Primary),
                (Technologies.Secondary, footprint.Secondary),
                (Other, null),
            }
        )
        {
            // A year with a key for its production, C included, shows that key and not which technologies it has.
            var key = withheld ? NotationKey.C : year.Production.Match<NotationKey?>(_ => null, its => its);
            if (key is not null ? factor is not null : made.Contains(item))
            {
                var mass = made[item].Aggregate(Mass.Zero, (sum, part) => sum + part);
                yield return key is not null
                    ? new MemoLine(year.Year, MemoKind.Production, item, key.Value, factor, key.Value, footprint.Source)
                    : new MemoLine(
                        year.Year,
                        MemoKind.Production,
                        item,
                        mass,
                        factor,
                        factor is { } known ? known * mass : NotationKey.NE,
                        footprint.Source
                    );
            }
        }
    }

    private static IEnumerable<MemoLine> Materials(
        IReadOnlyList<MaterialFlow> flows,
        FactorTable table,
        GhgSource source
    ) =>
        from flow in flows
        group flow by (
            flow.Year,
            flow.Scenario,
            Material: table.Material(flow) ?? flow.Material,
            flow.Pathway
        ) into same
        let mass = same.Aggregate(Mass.Zero, (sum, flow) => sum + flow.Mass)
        let factor = table.Find(same.First())
        let emissions = factor?.Value is { } known
            ? known * mass
            : (OneOf<Co2e, NotationKey>)(factor is null ? NotationKey.NE : NotationKey.NA)
        select new MemoLine(same.Key.Year, MemoKind.Material, same.Key.Material, mass, factor?.Value, emissions, source)
        {
            Pathway = same.Key.Pathway,
            Scenario = same.Key.Scenario,
        };
}
