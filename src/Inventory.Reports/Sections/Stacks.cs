using Inventory.Bat;
using Inventory.Reports.Charts;
using Inventory.Reports.Markup;
using Inventory.Reports.Workings;
using Inventory.Text;

namespace Inventory.Reports.Sections;

/// <summary>Stack measurements against the ranges of the best available techniques.</summary>
internal sealed class Stacks(Chapter chapter) : Section("bat", "Best available techniques")
{
    private const int MostRows = 40;

    /// <summary>The axis ends here, so that one accident does not squeeze every range.</summary>
    private const double HighestMultiple = 2.5;

    public override bool IsPresent => chapter.Report.Bat is { Periods.Count: > 0 };

    public override void Write(Page page)
    {
        var bat = chapter.Report.Bat!;
        var (assessed, above, passed) = (
            bat.Stacks.Sum(stack => stack.Assessed),
            bat.Stacks.Sum(stack => stack.Above),
            bat.Stacks.Sum(stack => stack.NotAssessed)
        );
        var levels =
            bat.Levels == BatLevels.Eu2016
                ? "Commission Implementing Decision (EU) 2016/1032"
                : "Tables 4.1 and 4.2 of the EMEP/EEA Guidebook 2016";
        page.Paragraph(
            $"Stack measurements of {Prose.Ranges(bat.Periods.Select(period => period.Date.Year))} at {Prose.Count(bat.Stacks.Select(stack => stack.Worst.Facility).Distinct().Count(), "plant")} are compared with the emission levels associated with the best available techniques (BAT) in {levels}.",
            $"A period is a day or a sampling period, and it exceeds a level only above the upper end of the range.",
            assessed > 0
                ? (Html)
                    $"Of {Prose.Count(assessed, "period")} assessed, {(above == 0 ? "none" : Figures.Count(above))} exceeded the level."
                : null,
            passed > 0 ? (Html)$"{Prose.Count(passed, "period")} could not be assessed." : null,
            $"The levels guide permits: what binds a plant is the limit in its own permit. The measurements do not enter the emission estimates."
        );

        var chosen = bat.Stacks.OrderByDescending(stack => Multiple(stack.Worst)).Take(MostRows).ToHashSet();
        var table = new Table(
            Column.Text("Stack and process"),
            Column.Label("Pollutant"),
            Column.Label("Unit"),
            Column.Number("BAT range"),
            Column.Number("Highest"),
            Column.Number("Periods", "assessed"),
            Column.Number("Periods", "above"),
            passed > 0 ? Column.Number("Periods", "not assessed") : null
        );
        var rows = new List<RangeRow>();
        foreach (var plant in bat.Stacks.Where(chosen.Contains).GroupBy(stack => stack.Worst.Facility))
        {
            table.Group(Wording.Short(plant.Key));
            foreach (var stack in plant)
            {
                var (worst, working) = (stack.Worst, chapter.Figures.Store.Add(Describe(stack)));
                Html Open(string text) => Figures.Open(working, text);
                table.Row(
                    $"{Wording.Short(worst.Stack.Length > 0 ? $"{worst.Stack}: {worst.Process}" : worst.Process)}",
                    $"{Wording.Short(worst.Pollutant, 20)}",
                    $"{UnitOf(worst)}",
                    worst.Upper is null ? null : (Html)$"{Open(Range(worst))}<small>{worst.Level}</small>",
                    Open(Wording.Rounded(worst.Value.In(worst.Unit))),
                    Open(Figures.Count(stack.Assessed)),
                    stack.Above > 0 ? $"<b class=\"flag\">{Open(Figures.Count(stack.Above))}</b>"
                        : stack.Assessed > 0 ? Open("0")
                        : null,
                    Open(Figures.Count(stack.NotAssessed))
                );
                if (worst.Upper is { } upper)
                {
                    rows.Add(
                        new RangeRow(
                            $"{Wording.Short(worst.Facility, 30)}, {Wording.Short(worst.Stack.Length > 0 ? worst.Stack : worst.Process, 30)}: {worst.Pollutant}",
                            new Interval((worst.Lower?.MilligramsPerNm3 ?? 0) / upper.MilligramsPerNm3, 1),
                            new Interval(
                                stack.Periods.Where(period => period.Upper is not null).Min(Multiple),
                                Multiple(worst)
                            ),
                            Multiple(worst),
                            stack.Above > 0,
                            worst.Verdict.Id(),
                            working
                        )
                    );
                }
            }
        }

        var cut = Wording.Cut(
            MostRows,
            bat.Stacks.Count,
            "row",
            "they are the highest against their levels, and bat.csv has every period"
        );
        if (rows.Count > 0)
        {
            var scale = Scale.Linear(Math.Clamp(rows.Max(row => row.Point), 1.2, HighestMultiple));
            page.Figure(
                "Measured concentrations against the BAT ranges",
                RangeChart.Draw(
                    rows,
                    scale,
                    "Multiple of the upper end of the range",
                    "BAT range",
                    "highest period",
                    "all assessed periods"
                ),
                cut
            );
        }

        page.Table(
            "Stack measurements and BAT levels",
            table,
            "Concentrations are of dry gas at 273.15 K and 101.3 kPa. The highest period is the highest against its own upper end.",
            cut
        );
    }

    private static double Multiple(BatPeriod period) =>
        period.Value.MilligramsPerNm3 / period.Upper?.MilligramsPerNm3 ?? -1;

    private static string UnitOf(BatPeriod period) =>
        period.Unit.Symbol.Replace("Nm3", "Nm³", StringComparison.Ordinal);

    private static string Range(BatPeriod period) =>
        Wording.Plain(period.Upper.GetValueOrDefault().In(period.Unit)) is var upper && period.Lower is { } lower
            ? Wording.Range(Wording.Plain(lower.In(period.Unit)), upper)
            : $"≤ {upper}";

    private static Working Describe(StackSummary stack)
    {
        const int MostPeriods = 12;
        var worst = stack.Worst;
        var working = new Working(
            $"{worst.Pollutant} at {worst.Facility}, {(worst.Stack.Length > 0 ? worst.Stack : worst.Process)}: the highest period",
            Working.Exact(worst.Value.In(worst.Unit), UnitOf(worst))
        )
            .Note(worst.Upper is null ? "No period was assessed." : $"The level is {Range(worst)} {UnitOf(worst)}.")
            .Note(
                Wording.Cut(
                    MostPeriods,
                    stack.Periods.Count,
                    "period",
                    "they are the highest, and bat.csv has them all"
                )
            );
        foreach (
            var period in stack
                .Periods.OrderByDescending(Multiple)
                .ThenByDescending(period => period.Value.MilligramsPerNm3)
                .Take(MostPeriods)
        )
        {
            working.Input(
                $"{period.Date:O}: {period.Verdict.Id()}",
                Working.Exact(period.Value.In(period.Unit), UnitOf(period)),
                period.Basis
            );
        }

        return working;
    }
}
