using Inventory.Reports.Charts;
using Inventory.Reports.Language;

namespace Inventory.Reports.Markup;

/// <summary>Draws a line with its band for each pollutant, under one legend.</summary>
internal static class SvgSeries
{
    private const int Height = 132;

    /// <summary>Up to this many years fit in a narrower panel.</summary>
    private const int FewYears = 4;

    public static Html Of(SeriesChart chart)
    {
        var style = chart.Panels[0].Axis.Length <= FewYears ? "panels few" : "panels";
        var legend = SvgMarks.Legend(LegendEntries(chart));
        return $"{legend}<div class=\"{style}\">\n{Html.Each(chart.Panels, Panel)}</div>";
    }

    private static IEnumerable<Html> LegendEntries(SeriesChart chart)
    {
        var tiers = chart.Panels.SelectMany(panel => panel.Points).Select(point => point.Tier);
        foreach (var tier in tiers.Distinct().Order())
        {
            yield return SvgMarks.ShapeEntry(SvgMarks.ShapeOf(tier), Wording.Name(tier));
        }

        if (chart.HasIntervals)
        {
            yield return SvgMarks.AreaEntry("band", "95 % interval (Monte Carlo)");
        }

        if (chart.Panels.Any(panel => panel.Axis.Gaps.Count > 0))
        {
            yield return SvgMarks.AreaEntry("gap", "no figure, with its notation key");
        }
    }

    private static Html Panel(SeriesPanel panel)
    {
        var scale = panel.Scale.IsLog ? ", logarithmic scale" : "";
        return $"<div class=\"panel\"><h4>{panel.Title}<span>, {panel.Unit.Symbol}{scale}</span></h4>\n"
            + $"{Plot(panel)}<p>{HtmlText.Of(panel.Comment)}</p></div>\n";
    }

    private static Html Plot(SeriesPanel panel)
    {
        var plot = new SvgYearPlot(panel.Axis, panel.Scale, Height) { Tiers = panel.Tiers() };
        var stretches = panel.Stretches().ToList();
        var bands = Html.Each(stretches, stretch => Band(plot, stretch));
        var lines = Html.Each(stretches, stretch => $"M{Through(plot, stretch, point => point.Value)}");
        var marks = plot.Stretched($"<path class=\"band\" d=\"{bands}\"/><path class=\"line\" d=\"{lines}\"/>");
        marks.Add(Html.Each(panel.Points, point => Point(plot, point, panel.Unit)));
        return plot.Draw(panel.Description, marks);
    }

    /// <summary>The outline of a band: along its upper bounds, and back along its lower ones.</summary>
    private static Html Band(SvgYearPlot plot, List<SeriesPoint> stretch)
    {
        if (stretch is [var alone])
        {
            return BandOfOneYear(plot, alone);
        }

        var upper = Through(plot, stretch, point => point.Band.Upper);
        var lower = Through(plot, Enumerable.Reverse(stretch), point => point.Band.Lower);
        return $"M{upper} {lower}Z";
    }

    private static Html BandOfOneYear(SvgYearPlot plot, SeriesPoint point)
    {
        var halfWidth = Math.Min(plot.Slot * 0.35, 4);
        return $"M{plot.X(point.Year) - halfWidth} {plot.Y(point.Band.Upper)}"
            + $"h{2 * halfWidth}V{plot.Y(point.Band.Lower)}h{-2 * halfWidth}Z";
    }

    private static Html Through(SvgYearPlot plot, IEnumerable<SeriesPoint> points, Func<SeriesPoint, double> valueOf) =>
        Html.Join(" ", points.Select(Html (point) => $"{plot.X(point.Year)} {plot.Y(valueOf(point))}"));

    /// <summary>The shape of a year's tier, over an unseen column that makes the whole year easy to select.</summary>
    private static Html Point(SvgYearPlot plot, SeriesPoint point, Unit unit)
    {
        var amount = Printed.WithUnit(Printed.Rounded(point.Value), unit);
        var shape = SvgMarks.ShapeOf(point.Tier);
        return $"<g data-d=\"{point.Working}\"><title>{point.Year}: {amount}, {Wording.Name(point.Tier)}</title>"
            + $"<rect x=\"{plot.Left(point.Year)}%\" width=\"{plot.Slot}%\" height=\"{plot.Bottom}\"/>"
            + $"<use href=\"#{shape}\" class=\"{shape}\" x=\"{plot.X(point.Year)}%\" y=\"{plot.Y(point.Value)}\"/></g>";
    }
}
