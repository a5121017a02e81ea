using Inventory.LifeCycle.Models;
using Inventory.Text;

namespace Inventory.LifeCycle;

/// <summary>
/// A publication of life-cycle greenhouse gas factors. They count other countries' mines and power stations, and
/// emissions avoided, so they never belong in a national total.
/// </summary>
/// <example>
/// <code>
/// GhgFactor recycling = GhgSource.Warm13.Factors()
///     .Single(factor => factor.Material == "copper-wire" &amp;&amp; factor.Pathway == Pathway.Recycling);
/// Co2e? emissions = recycling.Value * Mass.FromTonnes(1000); // -5,203 t CO2e
/// </code>
/// </example>
public sealed class GhgSource
{
    // Later publications rest on the tables of these two.
    private static readonly Epa2005Model Epa2005Tables = new();
    private static readonly Warm13Model Warm13Tables = new(Epa2005Tables);

    private GhgSource(LifeCycleModel model, FactorUnit unit, string title, string description)
    {
        Model = model;
        Unit = unit;
        Title = title;
        Description = description;
    }

    /// <summary>US EPA's factors for copper wire, with their fuel tables.</summary>
    public static GhgSource Epa2005 { get; } =
        new(
            Epa2005Tables,
            FactorUnit.CarbonShortTon,
            "US EPA (2005), Streamlined Life-Cycle Greenhouse Gas Emission Factors for Copper Wire",
            "Life-cycle factors, with avoided emissions, in carbon equivalent."
        );

    /// <summary>The metals of version 13 of US EPA's Waste Reduction Model.</summary>
    public static GhgSource Warm13 { get; } =
        new(
            Warm13Tables,
            FactorUnit.PerShortTon,
            "US EPA, Waste Reduction Model (WARM), version 13, Metals",
            "Life-cycle factors, with avoided emissions."
        );

    /// <summary>The metals of version 15, solved from EPA's model matrices.</summary>
    public static GhgSource Warm15 { get; } =
        new(
            new Warm15Model(Warm13Tables.Data),
            FactorUnit.PerShortTon,
            "US EPA, Waste Reduction Model (WARM), version 15",
            "Life-cycle factors solved from EPA's published model matrices, not read from a printed table."
        );

    /// <summary>Scope 3 factors for waste, with no avoided emissions.</summary>
    public static GhgSource EpaHub2025 { get; } =
        new(
            new HubModel(),
            FactorUnit.PerShortTon,
            "US EPA (2025), GHG Emission Factors Hub",
            "Scope 3 factors, with no avoided emissions: not comparable with the life-cycle factors."
        );

    /// <summary>Nineteen materials under Canadian conditions.</summary>
    public static GhgSource Canada2005 { get; } =
        new(
            new CanadaModel(),
            FactorUnit.PerTonne,
            "ICF Consulting (2005), Determination of the Impact of Waste Management Activities on Greenhouse "
                + "Gas Emissions",
            "Life-cycle factors for Canada, with avoided emissions."
        );

    /// <summary>The five sources.</summary>
    public static IReadOnlyList<GhgSource> All { get; } = [Epa2005, Warm13, Warm15, EpaHub2025, Canada2005];

    /// <summary>The name in commands and settings, such as <c>warm-13</c>.</summary>
    public string Id => Model.Data.Id;

    /// <summary>The publication.</summary>
    public string Title { get; }

    /// <summary>What kind of factors these are. Show it wherever they are shown.</summary>
    public string Description { get; }

    /// <summary>The ids of its materials, in its own order.</summary>
    public IReadOnlyList<string> Materials => field ??= [.. Factors().Select(factor => factor.Material).Distinct()];

    /// <summary>
    /// The names that <see cref="GhgOverrides.Grid"/> can take. The list is empty for all but Canada.
    /// </summary>
    public IReadOnlyList<string> Grids => Model.Grids;

    internal bool HasEnergy => Model.Data.HasEnergy;

    internal FactorUnit Unit { get; }

    internal LifeCycleModel Model { get; }

    /// <summary>The source with this id, or null if there is none.</summary>
    /// <param name="id">An <see cref="Id"/>. Letter case, spaces and hyphens make no difference.</param>
    public static GhgSource? Find(string id) => All.FirstOrDefault(source => Names.Key(source.Id) == Names.Key(id));

    /// <summary>Whether the publication prints factors for this case.</summary>
    /// <param name="which">The variant. Every source prints the default.</param>
    public bool Prints(FactorCase which) => which.Tags.All(Model.Data.Cases.Contains);

    /// <summary>The published factors, by material and then pathway.</summary>
    /// <param name="which">The variant. The default is the headline table.</param>
    /// <exception cref="ArgumentException">The publication does not print this case.</exception>
    public IReadOnlyList<GhgFactor> Factors(FactorCase which = default) =>
        Prints(which)
            ? [.. Model.Published(which)]
            : throw new ArgumentException($"{Id} does not print this case.", nameof(which));

    /// <summary>
    /// The published factors, each less that of landfilling the same material. Landfilling itself is left out.
    /// </summary>
    /// <param name="which">The variant. The default is the headline table.</param>
    /// <exception cref="ArgumentException">The publication does not print this case.</exception>
    public IReadOnlyList<GhgFactor> AgainstLandfilling(FactorCase which = default)
    {
        var factors = Factors(which);
        var landfilling = factors.Where(factor => factor.Pathway == Pathway.Landfilling);
        return
        [
            .. from factor in factors
            where factor.Pathway != Pathway.Landfilling
            join landfill in landfilling on factor.Material equals landfill.Material
            select factor with
            {
                Value = factor.Value - landfill.Value,
                Energy = factor.Energy - landfill.Energy,
                Reference = $"{factor.Reference}, less landfilling",
            },
        ];
    }

    /// <summary>Works each factor out from the publication's inputs, or from the user's in their place.</summary>
    /// <param name="overrides">The user's inputs, or null to keep all as published.</param>
    /// <param name="which">The variant. The default is the headline table.</param>
    /// <returns>One entry for each of <see cref="Factors"/>, in the same order.</returns>
    /// <exception cref="ArgumentException">
    /// The source lacks the case or an overridden input, or a share is out of range.
    /// </exception>
    public IReadOnlyList<DerivedFactor> Derive(GhgOverrides? overrides = null, FactorCase which = default)
    {
        if (overrides is not null && OverrideFaults.Of(overrides, this).FirstOrDefault() is { } fault)
        {
            throw new ArgumentException(fault, nameof(overrides));
        }

        return [.. Factors(which).Zip(Factors(), (factor, headline) => Derive(factor, headline, overrides, which))];
    }

    /// <summary>The id.</summary>
    public override string ToString() => Id;

    private DerivedFactor Derive(GhgFactor factor, GhgFactor headline, GhgOverrides? overrides, FactorCase which)
    {
        // The components are printed for the headline table only.
        var printed =
            factor.Value == headline.Value ? Model.Data.Components(factor.Material, factor.Pathway) : Breakdown.None;
        if (factor.Value is null)
        {
            return From(Breakdown.None);
        }

        var plain = From(Model.Derive(factor.Material, factor.Pathway, GhgOverrides.None, which));
        var changed = overrides is null ? plain : From(Model.Derive(factor.Material, factor.Pathway, overrides, which));
        if (changed.DiffersFrom(plain))
        {
            return changed with { IsOverridden = true };
        }

        var needsNote = plain.Value is null || plain.HasGap(Unit);
        return needsNote ? plain with { Note = Model.Data.Note(factor, which) } : plain;

        DerivedFactor From(Breakdown derived) => new(factor, derived.Parts) { PublishedComponents = printed.Parts };
    }
}
