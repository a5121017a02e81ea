using Inventory.Reports.Charts;
using Inventory.Reports.Language;

namespace Inventory.Reports.Markup;

/// <summary>Draws stacked bars. The series differ in lightness and hatching as well as in colour.</summary>
internal static class SvgBars
{
    private const int Height = 170;

    /// <summary>The part of a year's width that its bar fills.</summary>
    private const double Fill = 0.76;

    /// <summary>The widest bar, in percent of the chart.</summary>
    private const double WidestBar = 10;

    public static Html Of(BarChart chart)
    {
        var plot = new SvgYearPlot(chart.Axis, chart.Scale, Height);
        var stacks = chart
            .Series.SelectMany((series, index) => series.Bars.Select(bar => new Layer(bar, series.Name, Style(index))))
            .GroupBy(layer => layer.Bar.Year);
        var bars = Html.Each(stacks, stack => Stack(plot, stack, chart.Unit));
        var entries = chart.Series.Select((series, index) => SvgMarks.AreaEntry(Style(index), series.Name));
        return $"{SvgMarks.Legend(entries)}{plot.Draw(chart.Description, bars)}";
    }

    private static string Style(int seriesIndex) => $"s{seriesIndex}";

    private static Html Stack(SvgYearPlot plot, IEnumerable<Layer> layers, string unit)
    {
        var width = Math.Min(plot.Slot * Fill, WidestBar);
        var stack = new Html();
        var below = 0.0;
        foreach (var (bar, name, style) in layers)
        {
            var left = plot.X(bar.Year) - (width / 2);
            var top = plot.Y(below + bar.Value);
            stack.Add(
                $"<rect data-d=\"{bar.Working}\" class=\"{style}\" x=\"{left}%\" y=\"{top}\" "
                    + $"width=\"{width}%\" height=\"{plot.Y(below) - top}\">"
                    + $"<title>{bar.Year}, {name}: {Printed.Rounded(bar.Value)} {unit}</title></rect>"
            );
            below += bar.Value;
        }

        return stack;
    }

    /// <summary>A bar with the name and the class of its series.</summary>
    private sealed record Layer(Bar Bar, string Name, string Style);
}
