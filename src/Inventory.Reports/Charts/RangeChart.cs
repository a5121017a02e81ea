using Inventory.Reports.Markup;

namespace Inventory.Reports.Charts;

/// <summary>
/// A figure held against a range. All numbers are multiples of the row's own reference, so that rows share an axis.
/// </summary>
/// <param name="Label">What the row is about.</param>
/// <param name="Band">The range.</param>
/// <param name="Whisker">The spread of the figure.</param>
/// <param name="Point">The figure.</param>
/// <param name="IsFlagged">Whether it needs attention.</param>
/// <param name="Remark">The outcome in a word or two.</param>
/// <param name="Working">The figure's derivation.</param>
internal sealed record RangeRow(
    string Label,
    Interval? Band,
    Interval? Whisker,
    double Point,
    bool IsFlagged,
    string Remark,
    int Working
);

/// <summary>Rows of figures against their ranges, on one axis on which 1 is the reference.</summary>
internal static class RangeChart
{
    /// <summary>
    /// A logarithmic axis that holds the figures and their spreads, within a million times either way. A wider band is
    /// cut off.
    /// </summary>
    public static Scale LogScale(List<RangeRow> rows)
    {
        var all = rows.SelectMany(row => new[] { row.Point, row.Whisker?.Lower ?? 1, row.Whisker?.Upper ?? 1 })
            .Where(value => value > 0)
            .ToList();
        return Scale.Log(Math.Clamp(all.Min(), 1e-6, 0.1), Math.Clamp(all.Max(), 10, 1e6), steps: 8);
    }

    /// <summary>The chart.</summary>
    /// <param name="rows">The rows.</param>
    /// <param name="scale">The axis.</param>
    /// <param name="axis">The axis's title.</param>
    /// <param name="band">What the band is, for the legend.</param>
    /// <param name="point">What the point is.</param>
    /// <param name="whisker">What the whisker is.</param>
    public static Html Draw(List<RangeRow> rows, Scale scale, string axis, string band, string point, string whisker)
    {
        double X(double value) => 100 * scale.At(value);
        Html grid = new(),
            ticks = new(),
            body = new();
        var one = Math.Max(0, scale.Ticks.IndexOf(1));
        for (var i = 0; i < scale.Ticks.Count; i++)
        {
            var tick = scale.Ticks[i];
            grid.Add($"<line class=\"grid\" x1=\"{X(tick)}%\" x2=\"{X(tick)}%\" y2=\"100%\"/>");
            ticks.Add(
                $"<text class=\"{(scale.Ticks.Count > 4 && (i - one) % 2 != 0 ? "minor" : "")}\" x=\"{X(tick)}%\" y=\"13\">{Wording.Plain(tick)}</text>"
            );
        }

        grid.Add($"<line class=\"axis\" x1=\"{X(1)}%\" x2=\"{X(1)}%\" y2=\"100%\"/>");
        foreach (var row in rows)
        {
            body.Add(
                $"<div class=\"row\"><span>{row.Label}</span><div><svg aria-hidden=\"true\" data-d=\"{row.Working}\">{grid}<svg y=\"50%\">"
            );
            body.Add(
                row.Band is { } range
                    ? (Html)
                        $"<rect class=\"band\" x=\"{X(range.Lower)}%\" y=\"-7\" width=\"{X(range.Upper) - X(range.Lower)}%\" height=\"14\"/>"
                    : null
            );
            body.Add(row.Band?.Lower < scale.Ticks[0] ? (Html)$"<text class=\"cut\" x=\"4\" y=\"3.5\">‹</text>" : null);
            body.Add(
                row.Band?.Upper > scale.Ticks[^1]
                    ? (Html)$"<text class=\"cut\" x=\"100%\" dx=\"-4\" y=\"3.5\">›</text>"
                    : null
            );
            body.Add(
                row.Whisker is { } spread
                    ? (Html)$"<line class=\"whisker\" x1=\"{X(spread.Lower)}%\" x2=\"{X(spread.Upper)}%\"/>"
                    : null
            );
            body.Add(
                $"<use href=\"#{(row.Point > scale.Ticks[^1] ? "beyond" : row.Point < scale.Ticks[0] ? "before" : "dot")}\" class=\"{(row.IsFlagged ? "flag" : "dot")}\" x=\"{X(row.Point)}%\"/></svg></svg></div>"
            );
            body.Add($"<span class=\"{(row.IsFlagged ? "flag" : "")}\">{row.Remark}</span></div>\n");
        }

        var legend = Marks.Legend(
            Marks.Area(
                "band",
                rows.Exists(row => row.Band?.Lower < scale.Ticks[0] || row.Band?.Upper > scale.Ticks[^1])
                    ? $"{band} (‹ ›: it goes beyond the axis)"
                    : band
            ),
            Marks.Shape("dot", point),
            rows.Exists(row => row.Whisker is not null)
                ? Marks.Entry($"<line class=\"whisker\" x2=\"18\" y1=\"6\" y2=\"6\"/>", whisker)
                : null,
            rows.Exists(row => row.Point > scale.Ticks[^1] || row.Point < scale.Ticks[0])
                ? Marks.Shape("beyond", "beyond the axis", "flag")
                : null
        );
        return $"{legend}<div class=\"ranges\">{body}<div class=\"row\"><span></span><div><svg aria-hidden=\"true\">{ticks}</svg></div><span></span></div></div><p class=\"axis-title\">{axis}</p>";
    }
}
