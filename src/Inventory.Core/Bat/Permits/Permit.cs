namespace Inventory.Bat;

/// <summary>The periods whose averages a permit's limit is for.</summary>
public enum PermitAveraging
{
    /// <summary>Each half-hour of the clock.</summary>
    HalfHourly,

    /// <summary>Each hour of the clock.</summary>
    Hourly,

    /// <summary>Each calendar day.</summary>
    Daily,

    /// <summary>Each sampling period.</summary>
    Period,

    /// <summary>Each calendar month.</summary>
    Monthly,

    /// <summary>Each calendar year.</summary>
    Yearly,
}

/// <summary>One limit in a plant's permit. Names are matched with those of the measurements, whatever their case.</summary>
/// <example>
/// <code>
/// // 97 % of the hourly means are at most 6 mg/Nm³.
/// var permit = new Permit("North", "K1", "dust", Concentration.FromMilligramsPerNm3(6), PermitAveraging.Hourly)
/// {
///     Share = Fraction.FromPercent(97),
/// };
/// </code>
/// </example>
/// <param name="Facility">The plant.</param>
/// <param name="Stack">
/// The stack, or the process where the measurements name no stack. Null is each stack that has the pollutant.
/// </param>
/// <param name="Pollutant">What is limited. It need not have a BAT level.</param>
/// <param name="Limit">The highest average that meets the permit. It must be above zero.</param>
/// <param name="Averaging">The periods that are held against the limit.</param>
public sealed record Permit(
    string Facility,
    string? Stack,
    string Pollutant,
    Concentration Limit,
    PermitAveraging Averaging
)
{
    /// <summary>The part of a calendar year's periods that must meet the limit: above 0, and by default all.</summary>
    public Fraction Share { get; init; } = Fraction.FromRatio(1);

    /// <summary>The part of the limit that is taken off each average before it is compared: from 0 to under 1.</summary>
    public Fraction Uncertainty { get; init; }

    /// <summary>The first day on which the limit holds, or null if it always has.</summary>
    public DateOnly? From { get; init; }

    /// <summary>The last day on which it holds, or null if it has no end.</summary>
    public DateOnly? To { get; init; }

    /// <summary>Where the row stands.</summary>
    public Source Source { get; init; } = Source.InMemory;

    internal bool HoldsOn(DateOnly day) => !(day < From || day > To);

    internal bool Overlaps(Permit other) => !(To < other.From || From > other.To);
}
