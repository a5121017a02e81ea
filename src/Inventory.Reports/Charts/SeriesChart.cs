using Inventory.Reports.Documents;

namespace Inventory.Reports.Charts;

/// <summary>Small charts side by side, each of one pollutant over the same years.</summary>
internal sealed class SeriesChart(string caption, IReadOnlyList<SeriesPanel> panels) : Exhibit(caption)
{
    /// <summary>One panel or more.</summary>
    public IReadOnlyList<SeriesPanel> Panels => panels;

    /// <summary>Whether the points have bands of any width, which the legend then explains.</summary>
    public required bool HasIntervals { get; init; }
}

/// <summary>A year's emission, in the unit of its panel. Without an interval, the band has no width.</summary>
internal sealed record SeriesPoint(int Year, double Value, Interval Band, Tier Tier, WorkingId Working);

/// <summary>One pollutant over the years, with its 95 % band and its tiers.</summary>
/// <param name="Title">The heading.</param>
/// <param name="Unit">The unit of the points.</param>
/// <param name="Axis">The years. The line breaks at each gap.</param>
/// <param name="Points">One point or more, earliest first.</param>
internal sealed record SeriesPanel(string Title, Unit Unit, YearAxis Axis, IReadOnlyList<SeriesPoint> Points)
{
    /// <summary>A band that reaches this many times the highest emission would flatten a linear chart.</summary>
    private const double WidestLinearBand = 5;

    /// <summary>So would a highest emission of this many times the lowest.</summary>
    private const double WidestLinearSpan = 100;

    /// <summary>What it shows, for a reader who cannot see it.</summary>
    public required string Description { get; init; }

    /// <summary>The sentences under it.</summary>
    public required Phrase Comment { get; init; }

    public Scale Scale { get; } = ScaleFor(Points);

    /// <summary>The years that have a figure, in runs of one tier.</summary>
    public List<YearRun<Tier>> Tiers()
    {
        var tiers = Points.ToDictionary(point => point.Year, point => point.Tier);
        return YearRuns.Of(Points.Select(point => point.Year), year => tiers[year]);
    }

    /// <summary>The points of each unbroken stretch of the line.</summary>
    public IEnumerable<List<SeriesPoint>> Stretches() =>
        YearRuns
            .Of(Points.Select(point => point.Year), _ => true)
            .Select(run => Points.Where(point => run.Contains(point.Year)).ToList());

    private static Scale ScaleFor(IReadOnlyList<SeriesPoint> points)
    {
        var least = points.Min(point => point.Value);
        var most = points.Max(point => point.Value);
        var top = points.Max(point => Math.Max(point.Value, point.Band.Upper));
        var isWide = top > WidestLinearBand * most || most > WidestLinearSpan * least;
        return isWide && least > 0 ? Scale.Log(points.Min(LogFloor), top) : Scale.Linear(top);
    }

    // A logarithmic axis cannot show a band that reaches zero, so it goes one power of ten under the point.
    private static double LogFloor(SeriesPoint point) =>
        point.Band.Lower > 0 ? Math.Min(point.Band.Lower, point.Value) : point.Value / 10;
}
