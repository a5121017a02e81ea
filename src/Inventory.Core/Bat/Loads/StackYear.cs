namespace Inventory.Bat;

/// <summary>How a monitor spent the time of one pollutant at one stack in a year. Times are in minutes.</summary>
/// <param name="Name">The stack and the pollutant.</param>
/// <param name="Span">The time from the stack's first to its last row.</param>
/// <param name="ByStatus">The time of the rows of each status. A valid row without a value is not among them.</param>
internal sealed record StackYear(
    SeriesName Name,
    YearSpan Span,
    IReadOnlyDictionary<MeasurementStatus, double> ByStatus
)
{
    public int Year => Span.First.Year;

    /// <summary>The load, or null where no valid value has a flow.</summary>
    public StackLoad? Load { get; init; }

    /// <summary>The time of each status other than valid that occurs. It enters no average.</summary>
    public IEnumerable<KeyValuePair<MeasurementStatus, double>> LeftOut =>
        ByStatus.Where(time => time is { Key: not MeasurementStatus.Valid, Value: > 0 });

    /// <summary>The time that has no row, or only one without a value and a status.</summary>
    public double Unrecorded => Math.Max(Span.Minutes - ByStatus.Values.Sum(), 0);

    /// <summary>The share of the time in normal operation that has a valid value, or null if there is no such time.</summary>
    public Fraction? Capture
    {
        get
        {
            var valid = ByStatus[MeasurementStatus.Valid];
            var lost =
                Unrecorded
                + ByStatus[MeasurementStatus.Invalid]
                + ByStatus[MeasurementStatus.Calibration]
                + ByStatus[MeasurementStatus.Maintenance];

            return valid + lost > 0 ? Fraction.FromRatio(valid / (valid + lost)) : null;
        }
    }
}

/// <summary>The time from the start of a first row to the end of a last one, within one year.</summary>
/// <param name="First">The first row's day.</param>
/// <param name="Start">The minute of that day at which it starts.</param>
/// <param name="Last">The last row's day.</param>
/// <param name="End">The minute of that day at which it ends.</param>
internal readonly record struct YearSpan(DateOnly First, int Start, DateOnly Last, int End)
{
    public int Minutes => ((Last.DayNumber - First.DayNumber) * Clock.Day) + End - Start;

    public bool IsWholeYear => First.DayOfYear == 1 && Last is { Month: 12, Day: 31 };

    /// <summary>The span that holds both.</summary>
    public YearSpan With(YearSpan other)
    {
        var earlier = (First, Start).CompareTo((other.First, other.Start)) <= 0 ? this : other;
        var later = (Last, End).CompareTo((other.Last, other.End)) >= 0 ? this : other;
        return new YearSpan(earlier.First, earlier.Start, later.Last, later.End);
    }
}
