using Inventory.Reports.Charts;
using Inventory.Reports.Markup;
using Inventory.Reports.Workings;

namespace Inventory.Reports.Sections;

/// <summary>Each pollutant's series, with its uncertainty band and its tiers.</summary>
internal sealed class Trends(Chapter chapter) : Section("emissions", "Emissions")
{
    private readonly Figures figures = chapter.Figures;

    public override bool IsPresent => chapter.Estimated.Count > 0;

    public override void Write(Page page)
    {
        var charts = chapter.Estimated.ConvertAll(pollutant => new SeriesChart(chapter, pollutant));
        page.Paragraph(
            $"{page.NextFigure} shows each pollutant that has an estimate, and {page.Link("time-series")} has the figures.",
            Extreme("fall", -1),
            Extreme("rise", 1)
        );
        var panels = new Html();
        foreach (var (pollutant, chart) in chapter.Estimated.Zip(charts))
        {
            panels.Add(
                $"<div class=\"panel\"><h4>{Wording.Capital(Wording.Named(pollutant))}<span>, {chart.Unit.Symbol}{(chart.Scale.IsLog ? ", logarithmic scale" : "")}</span></h4>\n{chart.Draw()}<p>{Course(pollutant)}</p></div>\n"
            );
        }

        var cells = chapter.Years.SelectMany(year => chapter.Estimated.Select(pollutant => year[pollutant])).ToList();
        var hasGaps =
            cells.Exists(cell => cell.Value.IsT1)
            || chapter.Years[^1].Year - chapter.Years[0].Year >= chapter.Years.Count;
        var legend = Marks.Legend(
            Html.Join(
                "",
                Enumerable
                    .Range(1, 3)
                    .Where(tier => cells.Exists(cell => (int?)cell.Tier == tier))
                    .Select(tier => Marks.Shape($"tier{tier}", $"Tier {tier}"))
            ),
            chapter.Report.Uncertainty is null ? null : Marks.Area("band", "95 % interval (Monte Carlo)"),
            hasGaps ? Marks.Area("gap", "no figure, with its notation key") : null
        );
        page.Figure(
            "Emissions by pollutant and year",
            $"{legend}<div class=\"panels{(chapter.Years[^1].Year - chapter.Years[0].Year < 4 ? " few" : "")}\">\n{panels}</div>",
            "The strip under each chart gives the tier."
                + (
                    charts.Exists(chart => chart.Scale.IsLog)
                        ? " The scale is logarithmic where the interval or the series spans too wide a range for a linear one."
                        : ""
                )
        );
    }

    private Html? Extreme(string name, int sign)
    {
        if (chapter is not { Base: { } first, LastWithEmissions: { } latest })
        {
            return null;
        }

        double Size(Pollutant pollutant) =>
            sign * Figures.Percent(first[pollutant].Value.Value, latest[pollutant].Value.Value) ?? 0;
        var most = chapter.Estimated.Max(Size);
        var largest = chapter.Estimated.FindAll(pollutant => most > 0 && most - Size(pollutant) < 1e-6 * most);
        return largest.Count == 0 ? null
            : largest.Count == chapter.Estimated.Count
                ? (Html)
                    $"From {first.Year} to {latest.Year} each changed by {figures.Change(largest[0], first, latest)}."
            : $"The largest {name} from {first.Year} to {latest.Year} is that of {Wording.List(largest)} ({figures.Change(largest[0], first, latest)}).";
    }

    private Html Course(Pollutant pollutant)
    {
        var known = chapter.Years.Where(year => year[pollutant].Value.IsT0).ToList();
        var (last, peak) = (known[^1], known.OrderByDescending(year => year[pollutant].Value.AsT0.Grams).First());
        var first = chapter.Base is { } chosen && known.Contains(chosen) ? chosen : known[0];
        var change =
            first.Year < last.Year && figures.Change(pollutant, first, last, Figures.Compared) is { } compared
                ? (Html)$", {compared} in {first.Year}"
                : null;
        var highest = Tolerance.Above(peak[pollutant].Value.AsT0.Grams, last[pollutant].Value.AsT0.Grams)
            ? (Html)$" Highest: {figures.Amount(peak[pollutant])} in {peak.Year}."
            : null;
        return $"{figures.Amount(last[pollutant])} in {last.Year}{change}.{highest}";
    }
}
