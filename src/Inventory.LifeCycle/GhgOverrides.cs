namespace Inventory.LifeCycle;

/// <summary>A grade of copper scrap.</summary>
public enum ScrapGrade
{
    /// <summary>Clean, unalloyed copper.</summary>
    No1,

    /// <summary>Unalloyed copper that has to be refined again.</summary>
    No2,

    /// <summary>Scrap that has to be smelted.</summary>
    LowGrade,

    /// <summary>Brass and bronze.</summary>
    Brass,
}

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
public sealed record GhgOverrides
{
    /// <summary>The key of a share that holds for every material without one of its own.</summary>
    public const string AllMaterials = "*";

    /// <summary>The emissions of the electricity that manufacture uses, as delivered.</summary>
    public Co2ePerEnergy? Electricity { get; init; }

    /// <summary>
    /// One of the source's <see cref="GhgSource.Grids"/>. <see cref="Electricity"/> comes first where both are set.
    /// </summary>
    public string? Grid { get; init; }

    /// <summary>The fuel that a kilowatt-hour stands for, where a source counts electricity as fuel.</summary>
    public Energy? FuelPerKilowattHour { get; init; }

    /// <summary>The recycled share of what source reduction avoids, by material.</summary>
    public IReadOnlyDictionary<string, Fraction> RecycledContent { get; init; } = new Dictionary<string, Fraction>();

    /// <summary>The product made from a mass of collected material, by material.</summary>
    public IReadOnlyDictionary<string, Fraction> Retention { get; init; } = new Dictionary<string, Fraction>();

    /// <summary>The grades that secondary copper is made from. They add up to 100 %.</summary>
    public IReadOnlyDictionary<ScrapGrade, Fraction> ScrapMix { get; init; } = new Dictionary<ScrapGrade, Fraction>();

    /// <summary>The share of the steel sent to combustors that is recovered from the ash.</summary>
    public Fraction? SteelRecovery { get; init; }

    /// <summary>The share of its gas that a landfill with collection captures.</summary>
    public Fraction? GasCollection { get; init; }

    internal static GhgOverrides None { get; } = new();

    internal IEnumerable<OverrideKind> Kinds => Enum.GetValues<OverrideKind>().Where(kind => Without(kind) != this);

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

    /// <summary>What makes these overrides unfit for a source, or null.</summary>
    internal string? FaultUnder(GhgSource source) =>
        Kinds.Except(source.Model.Takes).Select(kind => $"{source.Id} has no {kind.Id()} to override.").FirstOrDefault()
        ?? RecycledContent
            .Keys.Concat(Retention.Keys)
            .Except([AllMaterials, .. source.Materials])
            .Select(name => $"{source.Id} has no material '{name}'.")
            .FirstOrDefault()
        ?? (
            Grid is not null && !source.Grids.Contains(Grid) ? $"{source.Id} has no grid '{Grid}'."
            : RecycledContent
                .Values.Concat(Retention.Values)
                .Concat([SteelRecovery ?? default, GasCollection ?? default])
                .Any(share => share.Ratio > 1)
                ? "A share cannot exceed 100 %."
            : ScrapMix.Count > 0 && !IsWhole(ScrapMix.Values) ? "The scrap mix must add up to 100 %."
            : FuelPerKilowattHour is { Gigajoules: <= 0 } ? "The fuel for a kilowatt-hour must be above zero."
            : null
        );
}
