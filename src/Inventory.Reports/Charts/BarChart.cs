using Inventory.Reports.Markup;

namespace Inventory.Reports.Charts;

/// <summary>One part of a year's bar.</summary>
/// <param name="Year">The year.</param>
/// <param name="Series">The legend's name for it.</param>
/// <param name="Value">Its size, which is not negative.</param>
/// <param name="Working">Its derivation.</param>
internal sealed record Bar(int Year, string Series, double Value, int Working);

/// <summary>Stacked bars by year. The series differ in lightness and hatching as well as in colour.</summary>
internal static class BarChart
{
    /// <summary>The chart, with its legend.</summary>
    /// <param name="description">What it shows.</param>
    /// <param name="unit">The unit of the bars.</param>
    /// <param name="years">The years of the axis. One without bars shows the key of its production.</param>
    /// <param name="series">The series, from the bottom up.</param>
    /// <param name="bars">The bars.</param>
    /// <param name="key">The key of a year without bars.</param>
    public static Html Draw(
        string description,
        string unit,
        IReadOnlyList<CompiledYear> years,
        List<string> series,
        List<Bar> bars,
        Func<CompiledYear, string> key
    )
    {
        var byYear = bars.OrderBy(bar => series.IndexOf(bar.Series)).ToLookup(bar => bar.Year);
        var plot = new YearPlot(
            years[0].Year,
            years[^1].Year,
            Scale.Linear(byYear.Max(stack => stack.Sum(bar => bar.Value))),
            170
        );
        var (marks, width) = (new Html(), Math.Min(plot.Slot * 0.76, 10));
        foreach (var stack in byYear)
        {
            var below = 0.0;
            foreach (var bar in stack)
            {
                var top = plot.Y(below + bar.Value);
                marks.Add(
                    $"<rect data-d=\"{bar.Working}\" class=\"s{series.IndexOf(bar.Series)}\" x=\"{plot.X(bar.Year) - (width / 2)}%\" y=\"{top}\" width=\"{width}%\" height=\"{plot.Y(below) - top}\">"
                );
                marks.Add($"<title>{bar.Year}, {bar.Series}: {Wording.Rounded(bar.Value)} {unit}</title></rect>");
                below += bar.Value;
            }
        }

        string? Gap(int year) =>
            byYear.Contains(year) ? null
            : years.FirstOrDefault(its => its.Year == year) is { } known ? key(known)
            : SeriesChart.Absent;
        return $"{Marks.Legend(series.Select((name, i) => Marks.Area($"s{i}", name)))}{plot.Draw(description, marks, Gap)}";
    }
}
