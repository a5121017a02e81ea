using Inventory.Reports.Markup;
using Inventory.Reports.Workings;
using Inventory.Text;
using Inventory.Uncertainty;

namespace Inventory.Reports.Sections;

/// <summary>The uncertainty of the last year's emissions, and of their trend.</summary>
internal sealed class Intervals(Chapter chapter) : Section("uncertainty", "Uncertainty")
{
    private readonly Figures figures = chapter.Figures;

    public override bool IsPresent => chapter.Report.Uncertainty is { Cells.Count: > 0 };

    public static string Bounds(Interval bounds) =>
        Wording.Range(Wording.Rounded(bounds.Lower), Wording.Rounded(bounds.Upper));

    public override void Write(Page page)
    {
        var (analysis, settings) = (chapter.Report.Uncertainty!, chapter.Inventory.Settings.Uncertainty);
        var year = analysis.Cells[^1].Year;
        var cells = analysis.Cells.Where(figure => figure.Year == year).ToList();
        var trend = analysis.Trends.Count > 0 ? analysis.Trends[0] : null;
        var hasPlants = chapter.Inventory.Cells.Any(cell => cell.Tier == Tier.Three);
        page.Paragraph(
            $"The 95\u00a0% intervals are worked out by error propagation (Approach\u00a01) and by Monte Carlo simulation (Approach\u00a02, with {Prose.Count(analysis.Draws, "draw")} and the seed {FormattableString.Invariant($"{analysis.Seed}")}).",
            $"A factor follows a two-piece lognormal distribution through its interval, and errs the same way in every year.",
            $"Where no uncertainty is stated, production is taken to be uncertain by ±{Wording.Percent(settings.Production.Percent)}{(hasPlants ? $" and a plant's figure by ±{Wording.Percent(settings.Report.Percent)}" : "")}.",
            $"The reported emission is always the point estimate."
        );
        var sized = cells
            .Where(figure => figure.Value > 0)
            .OrderBy(figure => (figure.MonteCarlo.Upper - figure.MonteCarlo.Lower) / figure.Value)
            .ToList();
        page.Paragraph(
            $"{page.NextTable} gives the results for {year}.",
            sized.Count > 1
                ? (Html)
                    $"The interval is narrowest for {sized[0].Pollutant.Id} ({Relative(sized[0], sized[0].MonteCarlo)}) and widest for {sized[^1].Pollutant.Id} ({Relative(sized[^1], sized[^1].MonteCarlo)})."
                : null
        );

        var table = new Table(
            Column.Label("Pollutant"),
            Column.Number("Approach 1", $"emission of {year}"),
            Column.Number("Approach 2", $"emission of {year}"),
            trend is null ? null : Column.Number("Approach 2", $"change, {trend.BaseYear} to {trend.Year}"),
            cells.Exists(figure => figure.Drivers.Count > 0) ? Column.Text("Largest share of the variance") : null
        );
        foreach (var figure in cells)
        {
            table.Row(
                $"{figure.Pollutant.Id}",
                $"{Relative(figure, figure.ErrorPropagation)}{(figure.FailedAssumptions.Count > 0 ? "\u00a0†" : "")}",
                Relative(figure, figure.MonteCarlo),
                analysis.Trends.FirstOrDefault(its => its.Pollutant == figure.Pollutant) is { } change
                    ? Trend(change)
                    : null,
                figure.Drivers is [var driver, ..]
                    ? (Html)$"{Wording.Short(driver.Name)} ({Figures.Open(WorkingOf(figure), Figures.Share(driver))})"
                    : null
            );
        }

        page.Table(
            $"95 % intervals of the emissions in {year}{(trend is null ? "" : ", and of their trend")}",
            table,
            "The bounds of an emission are given against the reported figure. uncertainty.csv has every year.",
            cells.Exists(figure => figure.FailedAssumptions.Count > 0)
                ? "† The errors are too wide or too skewed for Approach 1; use Approach 2."
                : null,
            cells.FindAll(figure =>
                figure.Caveats.Any(caveat => caveat.StartsWith("no interval", StringComparison.Ordinal))
            )
                is { Count: > 0 } limited
                ? $"For {Wording.List(limited.Select(figure => figure.Pollutant))} an input has no interval and counts as exact, so the result is too narrow."
                : null
        );
    }

    private static string Span(double lower, double upper) =>
        Wording.Range(Wording.Change(lower), Wording.Change(upper));

    private int WorkingOf(UncertainFigure figure) =>
        figures.Traces.Of(chapter.Inventory[figure.Year, figure.Pollutant]);

    private Html Relative(UncertainFigure figure, Interval bounds)
    {
        // Monte Carlo's bounds have four digits, so what is smaller than that is rounding.
        double Against(double bound) => Math.Round(100 * (bound - figure.Value) / figure.Value, 1);
        return Figures.Open(
            WorkingOf(figure),
            figure.Value > 0 && double.IsFinite(Against(bounds.Upper))
                ? Span(Against(bounds.Lower), Against(bounds.Upper))
                : Wording.Dash
        );
    }

    private Html Trend(UncertainFigure change)
    {
        var working = new Working(
            $"Change in {change.Pollutant} from {change.BaseYear} to {change.Year}",
            Working.Exact(change.Value, "%")
        ).Note(Figures.Interval(change));
        foreach (
            var cell in new[] { change.BaseYear.GetValueOrDefault(), change.Year }.Select(year =>
                chapter.Inventory[year, change.Pollutant]
            )
        )
        {
            working.Input(
                $"{cell.Pollutant}, {cell.Year}",
                Working.Exact(cell.Value.AsT0, cell.Pollutant.Unit),
                link: figures.Traces.Of(cell)
            );
        }

        return figures.Open(
            working.Step("change", "([2] − [1]) ÷ [1]"),
            Span(change.MonteCarlo.Lower, change.MonteCarlo.Upper)
        );
    }
}
