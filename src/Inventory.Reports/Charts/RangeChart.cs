using Inventory.Reports.Documents;

namespace Inventory.Reports.Charts;

/// <summary>
/// A figure held against a range. All numbers are multiples of the row's own reference, so that rows share an axis.
/// </summary>
/// <param name="Label">What the row is about.</param>
/// <param name="Point">The figure.</param>
/// <param name="Remark">The outcome in a word or two.</param>
/// <param name="Working">The figure's derivation.</param>
internal sealed record RangeRow(string Label, double Point, string Remark, WorkingId Working)
{
    /// <summary>The range that the figure is held against.</summary>
    public Interval? Band { get; init; }

    /// <summary>The spread of the figure.</summary>
    public Interval? Whisker { get; init; }

    /// <summary>Whether the figure needs attention.</summary>
    public bool IsFlagged { get; init; }
}

/// <summary>Rows of figures against their ranges, on one axis on which 1 is the reference.</summary>
internal sealed class RangeChart(string caption, IReadOnlyList<RangeRow> rows, Scale scale) : Exhibit(caption)
{
    public IReadOnlyList<RangeRow> Rows => rows;

    public Scale Scale => scale;

    public required string AxisTitle { get; init; }

    /// <summary>What the legend calls the bands.</summary>
    public required string BandName { get; init; }

    /// <summary>What the legend calls the points.</summary>
    public required string PointName { get; init; }

    /// <summary>What the legend calls the whiskers.</summary>
    public required string WhiskerName { get; init; }

    /// <summary>
    /// A logarithmic axis that holds the figures and their spreads. It reaches at least ten times and at most a million
    /// times either way, and cuts a wider band off.
    /// </summary>
    public static Scale LogScale(IEnumerable<RangeRow> rows)
    {
        var values = rows.SelectMany(row => new[] { row.Point, row.Whisker?.Lower ?? 1, row.Whisker?.Upper ?? 1 })
            .Where(value => value > 0)
            .ToList();
        return Scale.Log(Math.Clamp(values.Min(), 1e-6, 0.1), Math.Clamp(values.Max(), 10, 1e6), steps: 8);
    }
}
