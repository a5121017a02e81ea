using Inventory.Reports.Charts;
using Inventory.Reports.Markup;
using Inventory.Reports.Workings;
using Inventory.Review;
using Inventory.Review.Checks;
using Inventory.Text;

namespace Inventory.Reports.Sections;

/// <summary>The nation's implied factors against the intervals of the default factors.</summary>
internal sealed class Comparison(Chapter chapter) : Section("implied-factors", "Implied emission factors")
{
    private readonly Figures figures = chapter.Figures;

    // A division by withheld or undivided production would be held against the wrong interval.
    private readonly List<ImpliedFactor> all =
    [
        .. chapter
            .Years.Where(year => !year.IsAbridged)
            .SelectMany(year =>
                ImpliedFactors
                    .In(new ReviewedYear(year), chapter.Inventory.Factors)
                    .Where(implied =>
                        implied.Expected.Value > 0
                        && (
                            implied.Plant is null
                            || (
                                year[implied.Pollutant].Parts.Count == 1
                                && Tolerance.Same(
                                    implied.Plant.Production?.Base ?? 0,
                                    year.Activity.Production?.Base ?? -1
                                )
                            )
                        )
                    )
            ),
    ];

    public override bool IsPresent => all.Count > 0;

    public override void Write(Page page)
    {
        var year = all[^1].Year;
        var (latest, history) = (
            all.FindAll(implied => implied.Year == year),
            all.ToLookup(implied => implied.Pollutant)
        );
        var hasHistory = all[0].Year < year;
        Html? Lying(string side) =>
            latest.FindAll(implied => Side(implied) == side) is { Count: > 0 } some
                ? (Html)$"It is {side} the interval for {Wording.List(some.Select(implied => implied.Pollutant))}."
                : null;
        var inside = latest.Count(implied => Side(implied) == "within");
        page.Paragraph(
            $"An implied factor is the national emission divided by national production. It is held against the 95\u00a0% interval of the default factors: those of the technologies, weighted by production, or that of Tier\u00a01 where the technology is unknown.",
            $"In {year} it is within the interval for {inside} of {Prose.Count(latest.Count, "pollutant")} compared ({page.NextFigure} and {page.NextTable}).",
            Lying("above"),
            Lying("below"),
            chapter.Inventory.Cells.Any(cell => cell.Year == year && cell.Tier == Tier.Three)
            || latest.Exists(implied => Math.Abs((implied.Value / implied.Expected.Value) - 1) > 1e-9)
                ? null
                : (Html)$"The implied factors are the defaults themselves, so this is no independent check."
        );

        var rows = new List<RangeRow>();
        var table = new Table(
            Column.Label("Pollutant"),
            Column.Label("Unit"),
            Column.Number("Implied factor"),
            Column.Number("Default"),
            Column.Number("95 % interval"),
            hasHistory ? Column.Text("Years outside the interval") : null
        );
        foreach (var implied in latest)
        {
            var (expected, unit, working) = (implied.Expected, implied.Unit, figures.Store.Add(Describe(implied)));
            var series = history[implied.Pollutant].ToList();
            var spread = hasHistory
                ? new Interval(
                    series.Min(its => its.Value / its.Expected.Value),
                    series.Max(its => its.Value / its.Expected.Value)
                )
                : null;
            rows.Add(
                new RangeRow(
                    implied.Pollutant.Id,
                    new Interval(expected.Lower / expected.Value, expected.Upper / expected.Value),
                    spread,
                    implied.Value / expected.Value,
                    Side(implied) != "within",
                    Side(implied),
                    working
                )
            );
            var outside = series
                .Where(its => Side(its) != "within")
                .GroupBy(Side)
                .Select(same => $"{same.Key} in {Prose.Ranges(same.Select(its => its.Year))}");
            table.Row(
                $"{implied.Pollutant.Id}",
                $"{unit.Symbol}",
                Figures.Open(working, Wording.Rounded(implied.Value / unit.Scale)),
                Figures.Open(working, Wording.Rounded(expected.Value / unit.Scale)),
                Figures.Open(
                    working,
                    Intervals.Bounds(new Interval(expected.Lower / unit.Scale, expected.Upper / unit.Scale))
                ),
                string.Join("; ", outside) is { Length: > 0 } text ? (Html)$"{text}" : null
            );
        }

        page.Figure(
            $"Implied factors of {year} against the intervals of the default factors",
            RangeChart.Draw(
                rows,
                RangeChart.LogScale(rows),
                "Multiple of the default factor, logarithmic scale",
                "95 % interval of the default",
                $"implied factor in {year}",
                "range over all years"
            )
        );
        page.Table(
            $"Implied and default factors, {year}",
            table,
            Wording.Years(chapter.Years.Where(its => its.IsAbridged)) is { Length: > 0 } withheld
                ? $"The implied factors of {withheld} are withheld."
                : null
        );
    }

    private static string Side(ImpliedFactor implied) =>
        Tolerance.Above(implied.Value, implied.Expected.Upper) ? "above"
        : Tolerance.Above(implied.Expected.Lower, implied.Value) ? "below"
        : "within";

    private Working Describe(ImpliedFactor implied)
    {
        var (year, unit, expected) = (
            chapter.Years.First(its => its.Year == implied.Year),
            implied.Unit,
            implied.Expected
        );
        string InUnit(double ratio) => Working.Exact(ratio / unit.Scale, unit.Symbol);
        var working = new Working($"Implied factor of {implied.Pollutant}, {year.Year}", InUnit(implied.Value)).Note(
            $"It is {Side(implied)} {expected.Whose} 95 % interval of {InUnit(expected.Lower)} to {InUnit(expected.Upper)}, around a default of {InUnit(expected.Value)}."
        );
        void Add(Cell cell) =>
            working.Input(
                $"{cell.Pollutant}, {cell.Year}",
                Working.Exact(cell.Value.AsT0, cell.Pollutant.Unit),
                link: figures.Traces.Of(cell)
            );

        Add(year[implied.Pollutant]);
        if (unit == Unit.PercentOfPM25)
        {
            Add(year[Pollutant.PM25]);
        }
        else
        {
            working.Input(
                "national production",
                Working.Exact(year.Production.AsT0, Unit.Tonne),
                link: figures.Traces.Of(year)
            );
        }

        return working.Step("implied factor", "[1] ÷ [2]");
    }
}
