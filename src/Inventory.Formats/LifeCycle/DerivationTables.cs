using Inventory.Formats.Output;
using Inventory.LifeCycle;

namespace Inventory.Formats.LifeCycle;

/// <summary>Derived factors beside the published ones.</summary>
internal static class DerivationTables
{
    /// <summary>A factor a row, with a column for each component.</summary>
    public static OutputTable All(GhgSource source, IEnumerable<DerivedFactor> factors, FactorUnit unit) =>
        new(
            [
                "source",
                "material",
                "pathway",
                "derived",
                "published",
                "unit",
                "status",
                "note",
                .. Ids.All<GhgComponent>().Select(id => id.Replace('-', '_')),
            ],
            factors.Select(
                Field[] (factor) =>
                    [
                        source.Id,
                        factor.Published.Material,
                        factor.Published.Pathway.Id(),
                        Derived(factor, unit),
                        GhgTables.Value(factor.Published, unit),
                        unit.Symbol,
                        Status(factor, source),
                        factor.Note,
                        .. Enum.GetValues<GhgComponent>()
                            .Select(component => (Field)Part(factor.Components, component, unit)),
                    ]
            )
        );

    /// <summary>For people: each factor with its components under it, and the number of its note.</summary>
    public static OutputTable Outline(
        GhgSource source,
        IEnumerable<DerivedFactor> factors,
        FactorUnit unit,
        List<string> notes
    ) =>
        new(
            ["material", "pathway", "derived", "published", "status"],
            factors.SelectMany(
                IEnumerable<Field[]> (factor) =>
                    [
                        [
                            factor.Published.Material,
                            factor.Published.Pathway.Id(),
                            Derived(factor, unit),
                            GhgTables.Value(factor.Published, unit),
                            Status(factor, source)
                                + (factor.Note is null ? "" : $" [{notes.IndexOf(factor.Note) + 1}]"),
                        ],
                        .. factor
                            .Components.Keys.Union(factor.PublishedComponents.Keys)
                            .Order()
                            .Select(component =>
                                new Field[]
                                {
                                    Field.Empty,
                                    $"  {component.Id()}",
                                    Part(factor.Components, component, unit),
                                    Part(factor.PublishedComponents, component, unit),
                                }
                            ),
                    ]
            )
        );

    public static string Status(DerivedFactor factor, GhgSource source) =>
        factor switch
        {
            { Published.Value: null } => "not applicable",
            { Value: null } => "published only",
            { IsOverridden: true } => "overridden",
            _ => factor.HasGap(source.Unit) ? "differs" : "agrees",
        };

    private static Field Derived(DerivedFactor factor, FactorUnit unit) =>
        factor.Published.Value is null ? nameof(NotationKey.NA)
        : factor.Value is { } value ? unit.Number(value)
        : Field.Empty;

    private static double? Part(
        IReadOnlyDictionary<GhgComponent, Co2ePerTonne> parts,
        GhgComponent component,
        FactorUnit unit
    ) => parts.TryGetValue(component, out var part) ? unit.Number(part) : null;
}
