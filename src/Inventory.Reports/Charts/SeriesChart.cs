using Inventory.Reports.Markup;
using Inventory.Reports.Workings;

namespace Inventory.Reports.Charts;

/// <summary>
/// One pollutant over the years, with its 95 % band and its tiers. The line breaks where a year has no number.
/// </summary>
internal sealed class SeriesChart
{
    public const string Absent = "no data";

    /// <summary>
    /// A band that reaches this many times the highest emission would flatten the line on a linear scale.
    /// </summary>
    private const double WidestLinearBand = 5;

    private readonly Dictionary<int, Cell> cells;
    private readonly List<Cell> numbers;
    private readonly Pollutant pollutant;
    private readonly TraceWorkings traces;
    private readonly int first;
    private readonly int last;

    /// <summary>The chart of a pollutant that has a number in some year.</summary>
    public SeriesChart(Chapter chapter, Pollutant pollutant)
    {
        (this.pollutant, traces, first, last) = (
            pollutant,
            chapter.Figures.Traces,
            chapter.Years[0].Year,
            chapter.Years[^1].Year
        );
        cells = chapter.Years.ToDictionary(year => year.Year, year => year[pollutant]);
        numbers = [.. chapter.Years.Select(year => year[pollutant]).Where(cell => cell.Value.IsT0)];
        Unit = Wording.UnitFor(pollutant, Mass.FromGrams(numbers.Max(cell => cell.Value.AsT0.Grams)));
        var (least, most, top) = (
            numbers.Min(Value),
            numbers.Max(Value),
            numbers.Max(cell => Math.Max(Value(cell), Band(cell).Upper))
        );
        Scale =
            least > 0 && (top > WidestLinearBand * most || most > 100 * least)
                ? Scale.Log(
                    numbers.Min(cell =>
                        Band(cell).Lower is > 0 and var lower ? Math.Min(lower, Value(cell)) : Value(cell) / 10
                    ),
                    top
                )
                : Scale.Linear(top);
    }

    public Unit Unit { get; }

    public Scale Scale { get; }

    /// <summary>Small bars without axes, from zero to the highest year, for a table's row.</summary>
    public static Html Spark(IReadOnlyList<CompiledYear> years, Pollutant pollutant)
    {
        var numbers = years
            .Select(year => year[pollutant])
            .Where(cell => cell.Value.Value is Mass { Grams: > 0 })
            .ToList();
        var (most, slot, path) = (
            numbers.Count > 0 ? numbers.Max(cell => cell.Value.AsT0.Grams) : 1,
            105.0 / (years[^1].Year - years[0].Year + 1),
            new Html()
        );
        numbers.ForEach(cell =>
            path.Add(
                $"M{slot * (cell.Year - years[0].Year + 0.5)} 15v{-Math.Max(0.5, 15 * (cell.Value.AsT0.Grams / most))}"
            )
        );
        return $"<svg class=\"spark\" width=\"105\" height=\"15\" aria-hidden=\"true\"><path stroke-width=\"{slot * 2 / 3}\" d=\"{path}\"/></svg>";
    }

    public Html Draw()
    {
        var plot = new YearPlot(first, last, Scale, 132);
        Html bands = new(),
            lines = new(),
            points = new();
        foreach (var run in YearPlot.Runs(first, last, year => Gap(year) is null ? "" : null))
        {
            var stretch = numbers.FindAll(cell => cell.Year >= run.First && cell.Year <= run.Last);
            Html Through(IEnumerable<Cell> some, Func<Cell, double> value) =>
                Html.Join(" ", some.Select(Html (cell) => $"{plot.X(cell.Year)} {plot.Y(value(cell))}"));

            // A year that stands alone has a bar for a band.
            var (band, half) = (Band(stretch[0]), Math.Min(plot.Slot * 0.35, 4));
            bands.Add(
                stretch.Count == 1
                    ? (Html)
                        $"M{plot.X(run.First) - half} {plot.Y(band.Upper)}h{2 * half}V{plot.Y(band.Lower)}h{-2 * half}Z"
                    : $"M{Through(stretch, cell => Band(cell).Upper)} {Through(Enumerable.Reverse(stretch), cell => Band(cell).Lower)}Z"
            );
            lines.Add($"M{Through(stretch, Value)}");
        }

        foreach (var cell in numbers)
        {
            var (tier, text) = ((int)cell.Tier.GetValueOrDefault(), Wording.With(Wording.Rounded(Value(cell)), Unit));
            points.Add(
                $"<g data-d=\"{traces.Of(cell)}\"><title>{cell.Year}: {text}, Tier {tier}</title><rect x=\"{plot.Left(cell.Year)}%\" width=\"{plot.Slot}%\" height=\"{plot.Bottom}\"/>"
            );
            points.Add(
                $"<use href=\"#tier{tier}\" class=\"tier{tier}\" x=\"{plot.X(cell.Year)}%\" y=\"{plot.Y(Value(cell))}\"/></g>"
            );
        }

        return plot.Draw(
            $"Emissions of {pollutant.Name} by year, in {Unit}. The appendix has the figures.",
            $"{plot.Stretched($"<path class=\"band\" d=\"{bands}\"/><path class=\"line\" d=\"{lines}\"/>")}{points}",
            Gap,
            year => cells.GetValueOrDefault(year)?.Tier is { } tier ? $"{(int)tier}" : null
        );
    }

    private string? Gap(int year) =>
        cells.GetValueOrDefault(year) is not { } cell ? Absent
        : cell.Value.IsT1 ? cell.Value.AsT1.ToString()
        : null;

    private double Value(Cell cell) => cell.Value.AsT0.In(Unit);

    private Interval Band(Cell cell) =>
        traces.IntervalOf(cell)?.MonteCarlo is { } bounds && pollutant.Unit.Scale / Unit.Scale is var times
            ? new Interval(bounds.Lower * times, bounds.Upper * times)
            : new Interval(Value(cell), Value(cell));
}
