using Inventory.Reports.Documents;

namespace Inventory.Reports.Charts;

/// <summary>A value on a day of the chart's year.</summary>
internal sealed record DayPoint(DateOnly Day, double Value);

/// <summary>A limit, on the days on which it holds.</summary>
internal sealed record LimitLine(string Name, double Value, DateOnly First, DateOnly Last);

/// <summary>The concentrations of one year against a range and some limits.</summary>
internal sealed class DayChart(string caption, int year) : Exhibit(caption)
{
    /// <summary>The axis ends at this many times the highest limit, so that one accident does not flatten the year.</summary>
    private const double FurthestReach = 2;

    /// <summary>The room above the highest mark, as a multiple of it.</summary>
    private const double Headroom = 1.05;

    public int Year => year;

    /// <summary>What it shows, for a reader who cannot see it.</summary>
    public required string Description { get; init; }

    public required string Unit { get; init; }

    /// <summary>The daily averages, earliest first.</summary>
    public required IReadOnlyList<DayPoint> Days { get; init; }

    /// <summary>The averages of sampling periods.</summary>
    public required IReadOnlyList<DayPoint> Samples { get; init; }

    /// <summary>The highest short value of each day.</summary>
    public required IReadOnlyList<DayPoint> Peaks { get; init; }

    /// <summary>The values that are above the range or a limit.</summary>
    public required IReadOnlyList<DayPoint> Flagged { get; init; }

    /// <summary>The BAT range, or null where there is none.</summary>
    public required Interval? Band { get; init; }

    public required IReadOnlyList<LimitLine> Limits { get; init; }

    public Scale Scale => field ??= ScaleOfMarks();

    /// <summary>Whether a value lies above the axis, and so is drawn at its end.</summary>
    public bool IsCut => Highest > Scale.Most;

    private double Highest =>
        Days.Concat(Samples).Concat(Peaks).Concat(Flagged).Max(point => (double?)point.Value) ?? 0;

    private Scale ScaleOfMarks()
    {
        var reference = Limits.Select(limit => limit.Value).Append(Band?.Upper ?? 0).Max();

        // Where most of the year is far above the limits, the axis follows the values.
        var usual = Days.Concat(Samples).Select(point => point.Value).Order().ToList();
        var median = usual.Count > 0 ? usual[usual.Count / 2] : 0;
        var furthest = reference > 0 ? FurthestReach * Math.Max(reference, median) : Highest;
        return Scale.Linear(Math.Min(Headroom * Math.Max(reference, Highest), furthest));
    }
}
