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
            factors.Select(factor => FullRow(factor, source, unit))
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
            factors.SelectMany(factor => ComponentRows(factor, unit).Prepend(OutlineRow(factor, source, unit, notes)))
        );

    /// <summary>How a derived factor compares with the published one, in a word or two.</summary>
    public static string Status(DerivedFactor factor, GhgSource source) =>
        factor switch
        {
            { Published.Value: null } => "not applicable",
            { Value: null } => "published only",
            { IsOverridden: true } => "overridden",
            _ when factor.HasGap(source.Unit) => "differs",
            _ => "agrees",
        };

    private static Field[] FullRow(DerivedFactor factor, GhgSource source, FactorUnit unit) =>
        [
            source.Id,
            factor.Published.Material,
            factor.Published.Pathway.Id(),
            Derived(factor, unit),
            GhgTables.Value(factor.Published, unit),
            unit.Symbol,
            Status(factor, source),
            factor.Note,
            .. Enum.GetValues<GhgComponent>().Select(component => Part(factor.Components, component, unit)),
        ];

    private static Field[] OutlineRow(DerivedFactor factor, GhgSource source, FactorUnit unit, List<string> notes)
    {
        var noteMark = factor.Note is null ? "" : $" [{notes.IndexOf(factor.Note) + 1}]";
        return
        [
            factor.Published.Material,
            factor.Published.Pathway.Id(),
            Derived(factor, unit),
            GhgTables.Value(factor.Published, unit),
            Status(factor, source) + noteMark,
        ];
    }

    private static IEnumerable<Field[]> ComponentRows(DerivedFactor factor, FactorUnit unit)
    {
        foreach (var component in factor.Components.Keys.Union(factor.PublishedComponents.Keys).Order())
        {
            var derived = Part(factor.Components, component, unit);
            var published = Part(factor.PublishedComponents, component, unit);
            yield return [Field.Empty, $"  {component.Id()}", derived, published];
        }
    }

    private static Field Derived(DerivedFactor factor, FactorUnit unit) =>
        factor switch
        {
            { Published.Value: null } => nameof(NotationKey.NA),
            { Value: { } value } => unit.Number(value),
            _ => Field.Empty,
        };

    private static Field Part(
        IReadOnlyDictionary<GhgComponent, Co2ePerTonne> parts,
        GhgComponent component,
        FactorUnit unit
    ) => parts.TryGetValue(component, out var part) ? unit.Number(part) : Field.Empty;
}
