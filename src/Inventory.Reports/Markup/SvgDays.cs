using System.Globalization;
using Inventory.Reports.Charts;

namespace Inventory.Reports.Markup;

/// <summary>Draws a year of days. As in the charts over years, heights are in pixels and widths in percent.</summary>
internal sealed class SvgDays(DayChart chart)
{
    private const int Top = 20;
    private const int Height = 190;
    private const int Bottom = Top + Height;
    private const int LimitStyles = 4;

    private readonly int daysInYear = new DateOnly(chart.Year, 12, 31).DayOfYear;

    public Html Draw()
    {
        Html marks = $"<text class=\"unit\" x=\"-36\" y=\"9\">{chart.Unit}</text>";
        marks.Add(Band());
        marks.Add(Html.Each(chart.Scale.Ticks, tick => SvgMarks.GridLine(chart.Scale, tick, Y(tick))));
        marks.Add(Html.Each(Enumerable.Range(1, 12), Month));
        marks.Add(SvgMarks.Stretched(Paths(), Bottom));
        marks.Add(Html.Each(chart.Limits.Index(), limit => Limit(limit.Item, limit.Index)));
        marks.Add(Html.Each(chart.Samples, point => Shape(point, "tier2", "dot")));
        marks.Add(Html.Each(chart.Flagged, point => Shape(point, "tier1", "over")));
        return $"{SvgMarks.Legend(LegendEntries())}{SvgMarks.Plot(chart.Description, Bottom + 19, marks)}";
    }

    private static string StyleOfLimit(int index) => $"limit limit{index % LimitStyles}";

    private IEnumerable<Html> LegendEntries()
    {
        if (chart.Days.Count > 0)
        {
            yield return SvgMarks.LineEntry("line", "daily average");
        }

        if (chart.Peaks.Count > 0)
        {
            yield return SvgMarks.LineEntry("peak", "highest half-hour or hour of the day");
        }

        if (chart.Samples.Count > 0)
        {
            yield return SvgMarks.ShapeEntry("tier2", "sampling period", style: "dot");
        }

        if (chart.Band is not null)
        {
            yield return SvgMarks.AreaEntry("band", "BAT range");
        }

        foreach (var (index, limit) in chart.Limits.Index())
        {
            yield return SvgMarks.LineEntry(StyleOfLimit(index), limit.Name);
        }

        if (chart.Flagged.Count > 0)
        {
            yield return SvgMarks.ShapeEntry("tier1", "above the range or a limit", style: "over");
        }
    }

    private Html Band() =>
        chart.Band is { } band
            ? $"<rect class=\"band\" width=\"100%\" y=\"{Y(band.Upper)}\" height=\"{Y(band.Lower) - Y(band.Upper)}\"/>"
            : new Html();

    private Html Month(int month)
    {
        var first = new DateOnly(chart.Year, month, 1);
        return $"<line class=\"axis\" x1=\"{Left(first)}%\" x2=\"{Left(first)}%\" y1=\"{Bottom}\" y2=\"{Bottom + 4}\"/>"
            + $"<text x=\"{X(first.AddDays(14))}%\" y=\"{Bottom + 15}\">{first.ToString("MMM", CultureInfo.InvariantCulture)}</text>";
    }

    // The line breaks at each day without an average. Its round ends show a day that stands alone as a dot.
    private Html Paths()
    {
        var peaks = Html.Each(chart.Peaks, point => $"M{X(point.Day)} {Y(point.Value)}h0");
        var line = new Html();
        foreach (var (index, point) in chart.Days.Index())
        {
            var follows = index > 0 && chart.Days[index - 1].Day.DayNumber == point.Day.DayNumber - 1;
            line.Add($"{(follows ? "L" : "M")}{X(point.Day)} {Y(point.Value)}{(follows ? "" : "h0")}");
        }

        return $"<path class=\"peak\" d=\"{peaks}\"/><path class=\"line days\" d=\"{line}\"/>";
    }

    private Html Limit(LimitLine limit, int index) =>
        $"<line class=\"{StyleOfLimit(index)}\" x1=\"{Left(limit.First)}%\" x2=\"{Right(limit.Last)}%\" "
        + $"y1=\"{Y(limit.Value)}\" y2=\"{Y(limit.Value)}\"/>";

    private Html Shape(DayPoint point, string id, string style) =>
        $"<use href=\"#{id}\" class=\"{style}\" x=\"{X(point.Day)}%\" y=\"{Y(point.Value)}\"/>";

    private double Left(DateOnly day) => 100.0 * (day.DayOfYear - 1) / daysInYear;

    private double Right(DateOnly day) => 100.0 * day.DayOfYear / daysInYear;

    private double X(DateOnly day) => (Left(day) + Right(day)) / 2;

    private double Y(double value) => Top + ((1 - chart.Scale.At(value)) * Height);
}
