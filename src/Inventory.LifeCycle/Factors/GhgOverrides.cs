namespace Inventory.LifeCycle;

/// <summary>The inputs that a model may let a user replace.</summary>
internal enum OverrideKind
{
    Electricity,
    Grid,
    HeatRate,
    RecycledContent,
    Retention,
    ScrapMix,
    SteelRecovery,
    GasCollection,
}

/// <summary>
/// A user's own inputs to a derivation. Whatever is not set stays as published. No share may exceed 100 %.
/// </summary>
/// <remarks>
/// The values are checked when they are used: <see cref="GhgSource.Derive(GhgOverrides?, FactorCase)"/> throws if one
/// is out of range, or if the source has no such input.
/// </remarks>
/// <example>
/// <code>
/// var overrides = new GhgOverrides { Electricity = Co2ePerEnergy.FromGramsPerKilowattHour(250) };
/// var factors = GhgSource.Epa2005.Derive(overrides);
/// </code>
/// </example>
public sealed record GhgOverrides
{
    /// <summary>The key of a share that holds for every material without one of its own.</summary>
    public const string AllMaterials = "*";

    /// <summary>
    /// The emissions of the electricity that manufacture uses, as delivered. EPA 2005, WARM 13 and Canada take it.
    /// </summary>
    public Co2ePerEnergy? Electricity { get; init; }

    /// <summary>
    /// One of the source's <see cref="GhgSource.Grids"/>, which only Canada has. If <see cref="Electricity"/> is set
    /// too, that is used.
    /// </summary>
    public string? Grid { get; init; }

    /// <summary>
    /// The fuel that a kilowatt-hour stands for, above zero. EPA 2005 and WARM 13 take it, because they count
    /// electricity as fuel.
    /// </summary>
    public Energy? FuelPerKilowattHour { get; init; }

    /// <summary>
    /// The recycled share of what source reduction avoids, from 0 to 100 %. The keys are ids from
    /// <see cref="GhgSource.Materials"/>, or <see cref="AllMaterials"/>. EPA 2005 and both WARM versions take it.
    /// </summary>
    public IReadOnlyDictionary<string, Fraction> RecycledContent { get; init; } = new Dictionary<string, Fraction>();

    /// <summary>
    /// The product made from a mass of collected material, from 0 to 100 %. The keys are ids from
    /// <see cref="GhgSource.Materials"/>, or <see cref="AllMaterials"/>. Every source but the Hub takes it.
    /// </summary>
    public IReadOnlyDictionary<string, Fraction> Retention { get; init; } = new Dictionary<string, Fraction>();

    /// <summary>
    /// The grades that secondary copper is made from. They must add up to 100 %. EPA 2005 and WARM 13 take it.
    /// </summary>
    public IReadOnlyDictionary<ScrapGrade, Fraction> ScrapMix { get; init; } = new Dictionary<ScrapGrade, Fraction>();

    /// <summary>
    /// The share of the steel sent to combustors that is recovered from the ash, from 0 to 100 %. WARM 13 and Canada
    /// take it.
    /// </summary>
    public Fraction? SteelRecovery { get; init; }

    /// <summary>
    /// The share of its gas that a landfill with collection captures, from 0 to 100 %. Only Canada takes it.
    /// </summary>
    public Fraction? GasCollection { get; init; }

    internal static GhgOverrides None { get; } = new();

    /// <summary>The inputs that are set.</summary>
    internal IEnumerable<OverrideKind> Kinds => Enum.GetValues<OverrideKind>().Where(kind => Without(kind) != this);

    /// <summary>Whether shares add up to 100 %. Three times 33.33 % does.</summary>
    internal static bool IsWhole(IEnumerable<Fraction> shares) =>
        Math.Abs(shares.Sum(share => share.Percent) - 100) < 0.011;

    /// <summary>The share for the first of the materials that has one, else that for all materials.</summary>
    internal static Fraction? For(IReadOnlyDictionary<string, Fraction> shares, params string[] materials) =>
        materials
            .Append(AllMaterials)
            .Where(shares.ContainsKey)
            .Select(material => (Fraction?)shares[material])
            .FirstOrDefault();

    internal GhgOverrides Without(OverrideKind kind) =>
        kind switch
        {
            OverrideKind.Electricity => this with { Electricity = null },
            OverrideKind.Grid => this with { Grid = null },
            OverrideKind.HeatRate => this with { FuelPerKilowattHour = null },
            OverrideKind.RecycledContent when RecycledContent.Count > 0 => this with
            {
                RecycledContent = None.RecycledContent,
            },
            OverrideKind.Retention when Retention.Count > 0 => this with { Retention = None.Retention },
            OverrideKind.ScrapMix when ScrapMix.Count > 0 => this with { ScrapMix = None.ScrapMix },
            OverrideKind.SteelRecovery => this with { SteelRecovery = null },
            OverrideKind.GasCollection => this with { GasCollection = null },
            _ => this,
        };
}
