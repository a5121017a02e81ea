using Inventory.Reports.Charts;
using Inventory.Reports.Language;

namespace Inventory.Reports.Markup;

/// <summary>Draws figures against their ranges. Each row is a drawing between a label and a remark.</summary>
internal sealed class SvgRanges(RangeChart chart)
{
    /// <summary>With more ticks than this, a narrow screen hides the label of every second one.</summary>
    private const int MostTicksOnNarrowScreen = 4;

    private readonly Scale scale = chart.Scale;

    public Html Draw()
    {
        var rows = Html.Each(chart.Rows, Row);
        rows.Add(
            $"<div class=\"row\"><span></span><div><svg aria-hidden=\"true\">{TickLabels()}</svg></div>"
                + $"<span></span></div>"
        );
        return $"{SvgMarks.Legend(LegendEntries())}<div class=\"ranges\">{rows}</div>"
            + $"<p class=\"axis-title\">{chart.AxisTitle}</p>";
    }

    private IEnumerable<Html> LegendEntries()
    {
        var isAnyBandCut = chart.Rows.Any(row => IsBefore(row.Band?.Lower) || IsBeyond(row.Band?.Upper));
        var cutSigns = isAnyBandCut ? " (‹ ›: it goes beyond the axis)" : "";
        yield return SvgMarks.AreaEntry("band", chart.BandName + cutSigns);
        yield return SvgMarks.ShapeEntry("dot", chart.PointName);
        if (chart.Rows.Any(row => row.Whisker is not null))
        {
            yield return SvgMarks.LineEntry("whisker", chart.WhiskerName);
        }

        if (chart.Rows.Any(row => IsBefore(row.Point) || IsBeyond(row.Point)))
        {
            yield return SvgMarks.ShapeEntry("beyond", "beyond the axis", style: "flag");
        }
    }

    private Html Row(RangeRow row)
    {
        var remarkStyle = row.IsFlagged ? "flag" : "";
        return $"<div class=\"row\"><span>{row.Label}</span>"
            + $"<div><svg aria-hidden=\"true\" data-d=\"{row.Working}\">{Grid()}<svg y=\"50%\">{Marks(row)}</svg></svg>"
            + $"</div><span class=\"{remarkStyle}\">{row.Remark}</span></div>\n";
    }

    private Html Grid()
    {
        Html Line(string style, double at) => $"<line class=\"{style}\" x1=\"{X(at)}%\" x2=\"{X(at)}%\" y2=\"100%\"/>";
        return $"{Html.Each(scale.Ticks, tick => Line("grid", tick))}{Line("axis", at: 1)}";
    }

    private Html Marks(RangeRow row)
    {
        var marks = new Html();
        if (row.Band is { } band)
        {
            marks.Add(Band(band));
        }

        if (row.Whisker is { } whisker)
        {
            marks.Add($"<line class=\"whisker\" x1=\"{X(whisker.Lower)}%\" x2=\"{X(whisker.Upper)}%\"/>");
        }

        var style = row.IsFlagged ? "flag" : "dot";
        marks.Add($"<use href=\"#{ShapeOf(row.Point)}\" class=\"{style}\" x=\"{X(row.Point)}%\"/>");
        return marks;
    }

    private Html Band(Interval band)
    {
        var width = X(band.Upper) - X(band.Lower);
        Html marks = $"<rect class=\"band\" x=\"{X(band.Lower)}%\" y=\"-7\" width=\"{width}%\" height=\"14\"/>";
        if (IsBefore(band.Lower))
        {
            marks.Add($"<text class=\"cut\" x=\"4\" y=\"3.5\">‹</text>");
        }

        if (IsBeyond(band.Upper))
        {
            marks.Add($"<text class=\"cut\" x=\"100%\" dx=\"-4\" y=\"3.5\">›</text>");
        }

        return marks;
    }

    /// <summary>A dot, or an arrow at the end of the axis that the point lies outside.</summary>
    private string ShapeOf(double point)
    {
        if (IsBeyond(point))
        {
            return "beyond";
        }

        return IsBefore(point) ? "before" : "dot";
    }

    private Html TickLabels()
    {
        // The label of the reference is never among those that are hidden.
        var reference = Math.Max(0, scale.Ticks.IndexOf(1));
        var isCrowded = scale.Ticks.Count > MostTicksOnNarrowScreen;
        var labels = new Html();
        foreach (var (index, tick) in scale.Ticks.Index())
        {
            var style = isCrowded && int.IsOddInteger(index - reference) ? "minor" : "";
            labels.Add($"<text class=\"{style}\" x=\"{X(tick)}%\" y=\"13\">{Printed.Plain(tick)}</text>");
        }

        return labels;
    }

    private bool IsBefore(double? value) => value < scale.Least;

    private bool IsBeyond(double? value) => value > scale.Most;

    private double X(double value) => 100 * scale.At(value);
}
