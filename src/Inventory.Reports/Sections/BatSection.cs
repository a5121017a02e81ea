using Inventory.Bat;
using Inventory.Reports.Charts;
using Inventory.Reports.Documents;
using Inventory.Reports.Language;
using Inventory.Reports.Workings;
using Inventory.Text;

namespace Inventory.Reports.Sections;

/// <summary>Stack measurements against the ranges of the best available techniques.</summary>
internal sealed class BatSection(Chapter chapter) : Section(chapter, Anchors.Bat, "Best available techniques")
{
    private const int MostRows = 40;
    private const int LongestPollutant = 20;
    private const int LongestChartName = 30;

    /// <summary>The axis reaches at least this far, so that there is room beyond the ranges.</summary>
    private const double ShortestAxis = 1.2;

    /// <summary>The axis ends here, so that one accident does not squeeze every range.</summary>
    private const double LongestAxis = 2.5;

    public override bool IsPresent => !Chapter.Stacks.IsEmpty;

    private BatAssessment Assessment => Chapter.Stacks.Measured!;

    private string? CutNote =>
        Wording.Cut(
            MostRows,
            Assessment.Stacks.Count,
            "row",
            "they are the highest against their levels, and bat.csv has every period"
        );

    public override void Write(Page page)
    {
        if (Chapter.Stacks.Measured is { Periods.Count: > 0 })
        {
            WriteMeasurements(page);
        }

        new PlantChecks(Chapter, Chapter.Stacks).Write(page);
    }

    private void WriteMeasurements(Page page)
    {
        page.AddParagraph(Outcome());
        var shown = ShownStacks();
        var chartRows = shown.Select(ChartRow).OfType<RangeRow>().ToList();
        if (chartRows.Count > 0)
        {
            page.AddFigure(Chart(chartRows));
        }

        page.AddTable(StackTable(shown));
    }

    /// <summary>The row of a stack's highest period, or null where no period was assessed.</summary>
    private static RangeRow? ChartRow(ShownStack shown)
    {
        var worst = shown.Summary.Worst;
        if (worst.Upper is not { } upper)
        {
            return null;
        }

        var plant = Wording.Short(worst.Facility, LongestChartName);
        var place = Wording.Short(worst.Series.Place, LongestChartName);
        var multiples = shown.Summary.Periods.Select(BatWorkings.MultipleOf).OfType<double>();
        var highest = worst.Value.MilligramsPerNm3 / upper.MilligramsPerNm3;
        return new RangeRow($"{plant}, {place}: {worst.Pollutant}", highest, worst.Verdict.Id(), shown.Working)
        {
            Band = new Interval((worst.Lower?.MilligramsPerNm3 ?? 0) / upper.MilligramsPerNm3, 1),
            Whisker = new Interval(multiples.Min(), highest),
            IsFlagged = shown.Summary.Above > 0,
        };
    }

    private static void AddRow(Table table, ShownStack shown)
    {
        var stack = shown.Summary;
        var worst = stack.Worst;
        var place = worst.Stack.Length > 0 ? $"{worst.Stack}: {worst.Process}" : worst.Process;
        table.AddRow(
            $"{Wording.Short(place)}",
            $"{Wording.Short(worst.Pollutant, LongestPollutant)}",
            $"{BatWorkings.UnitOf(worst)}",
            LevelOf(shown),
            shown.Figure(Printed.Rounded(worst.Value.In(worst.Unit))),
            shown.Figure(Printed.Count(stack.Assessed)),
            PeriodsAbove(shown),
            shown.Figure(Printed.Count(stack.NotAssessed))
        );
    }

    private static Phrase? LevelOf(ShownStack shown)
    {
        var worst = shown.Summary.Worst;
        if (BatWorkings.RangeOf(worst) is not { } range)
        {
            return null;
        }

        return $"{shown.Figure(range)}{Phrase.Aside($"{worst.Level}")}";
    }

    private static Phrase? PeriodsAbove(ShownStack shown)
    {
        if (shown.Summary.Assessed == 0)
        {
            return null;
        }

        var count = shown.Figure(Printed.Count(shown.Summary.Above));
        return shown.Summary.Above > 0 ? Phrase.Alarming(count) : count;
    }

    private IEnumerable<Phrase> Outcome()
    {
        var stacks = Assessment.Stacks;
        var years = Prose.Ranges(Assessment.Periods.Select(period => period.Date.Year));
        var plants = Prose.Count(stacks.Select(stack => stack.Worst.Facility).Distinct().Count(), "plant");
        var publication = BatWorkings.PublicationOf(Assessment.Levels);
        yield return $"Stack measurements of {years} at {plants} are compared with the emission levels "
            + $"associated with the best available techniques (BAT) in {publication}.";
        yield return $"A period is a day or a sampling period, "
            + $"and it exceeds a level only above the upper end of the range.";

        var assessed = stacks.Sum(stack => stack.Assessed);
        if (assessed > 0)
        {
            var above = stacks.Sum(stack => stack.Above);
            var howMany = above == 0 ? "none" : Printed.Count(above);
            yield return $"Of {Prose.Count(assessed, "period")} assessed, {howMany} exceeded the level.";
        }

        var notAssessed = stacks.Sum(stack => stack.NotAssessed);
        if (notAssessed > 0)
        {
            yield return $"{Prose.Count(notAssessed, "period")} could not be assessed.";
        }

        yield return $"The levels guide permits: what binds a plant is the limit in its own permit.";
        yield return $"The measurements do not enter the emission estimates.";
    }

    /// <summary>The stacks that are highest against their levels, plant by plant.</summary>
    private List<ShownStack> ShownStacks()
    {
        var stacks = Assessment.Stacks;
        var highest = stacks.OrderByDescending(stack => BatWorkings.MultipleOf(stack.Worst)).Take(MostRows).ToHashSet();
        var byPlant = stacks.Where(highest.Contains).GroupBy(stack => stack.Worst.Facility).SelectMany(plant => plant);
        return [.. byPlant.Select(stack => new ShownStack(stack, Figures.Workings.Add(BatWorkings.Of(stack))))];
    }

    private RangeChart Chart(List<RangeRow> rows)
    {
        var scale = Scale.Linear(Math.Clamp(rows.Max(row => row.Point), ShortestAxis, LongestAxis));
        var chart = new RangeChart("Measured concentrations against the BAT ranges", rows, scale)
        {
            AxisTitle = "Multiple of the upper end of the range",
            BandName = "BAT range",
            PointName = "highest period",
            WhiskerName = "all assessed periods",
        };
        chart.AddNote(CutNote);
        return chart;
    }

    private Table StackTable(List<ShownStack> shown)
    {
        var table = new Table(
            "Stack measurements and BAT levels",
            Column.Text("Stack and process"),
            Column.Label("Pollutant"),
            Column.Label("Unit"),
            Column.Number("BAT range"),
            Column.Number("Highest"),
            Column.Number("Periods", "assessed"),
            Column.Number("Periods", "above"),
            Column.Number("Periods", "not assessed").OnlyIf(Assessment.Stacks.Any(stack => stack.NotAssessed > 0))
        );
        foreach (var plant in shown.GroupBy(stack => stack.Summary.Worst.Facility))
        {
            table.AddGroup(Wording.Short(plant.Key));
            foreach (var stack in plant)
            {
                AddRow(table, stack);
            }
        }

        table.AddNote(
            "Concentrations are of dry gas at 273.15 K and 101.3 kPa. "
                + "The highest period is the highest against its own upper end."
        );
        table.AddNote(CutNote);
        return table;
    }

    /// <summary>One pollutant at one stack, with the derivation that all its figures open to.</summary>
    private sealed record ShownStack(StackSummary Summary, WorkingId Working)
    {
        public Phrase Figure(string text) => Phrase.Figure(text, Working);
    }
}
