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
    /// <summary>A material's pathway. It is null on a line of production.</summary>
    public Pathway? Pathway { get; init; }

    /// <summary>
    /// A material's scenario, or null on a line of production.
    /// Lines of different scenarios are alternatives, and are not to be added.
    /// </summary>
    public string? Scenario { get; init; }
}
