using Inventory.Reports.Documents;

namespace Inventory.Reports.Charts;

/// <summary>One part of a year's stack. Its value is not negative.</summary>
internal sealed record Bar(int Year, double Value, WorkingId Working);

/// <summary>The bars that share a name in the legend, earliest first.</summary>
internal sealed record BarSeries(string Name, IReadOnlyList<Bar> Bars);

/// <summary>Stacked bars by year.</summary>
internal sealed class BarChart(string caption) : Exhibit(caption)
{
    /// <summary>What it shows, for a reader who cannot see it.</summary>
    public required string Description { get; init; }

    public required string Unit { get; init; }

    public required YearAxis Axis { get; init; }

    /// <summary>From one to five series, from the bottom up.</summary>
    public required IReadOnlyList<BarSeries> Series { get; init; }

    /// <summary>An axis that holds the highest stack.</summary>
    public Scale Scale
    {
        get
        {
            var stacks = Series.SelectMany(series => series.Bars).GroupBy(bar => bar.Year);
            return Scale.Linear(stacks.Max(stack => stack.Sum(bar => bar.Value)));
        }
    }
}
