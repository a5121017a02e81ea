namespace Inventory.Bat;

/// <summary>The valid average of one day or one sampling period.</summary>
/// <param name="Averaging">What its values are. A day of values of several lengths is half-hourly.</param>
/// <param name="First">Its day, or the first day of a sampling period.</param>
/// <param name="Mean">The mean.</param>
internal sealed record Average(Averaging Averaging, DateOnly First, Mean Mean)
{
    /// <summary>A day with values for less than this is flagged.</summary>
    public const int EnoughHours = 18;

    public DateOnly Last { get; init; } = First;

    /// <summary>The second of the day at which a single value or a set of samples starts, where that is known.</summary>
    public int? Second { get; init; }

    /// <summary>The number of a single sample within its set.</summary>
    public int? Sample { get; init; }

    /// <summary>The uncertainty that the laboratory states.</summary>
    public Concentration? Uncertainty { get; init; }

    /// <summary>The length of a day's values in minutes, where all have the same.</summary>
    public int? ValueMinutes { get; init; }

    /// <summary>The highest of a day's half-hours or longer values, in mg/Nm³.</summary>
    public double? Peak { get; init; }

    public bool IsShortDay { get; init; }

    public bool HasRepeats { get; init; }

    /// <summary>Whether it is fewer samples than a sampling period needs.</summary>
    public bool IsIncomplete { get; init; }

    public bool IsDaily => Averaging is not (Averaging.Sample or Averaging.Period);
}
