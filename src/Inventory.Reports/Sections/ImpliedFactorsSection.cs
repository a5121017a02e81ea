using Inventory.Reports.Charts;
using Inventory.Reports.Documents;
using Inventory.Reports.Facts;
using Inventory.Reports.Language;
using Inventory.Text;

namespace Inventory.Reports.Sections;

/// <summary>The nation's implied factors against the intervals of the default factors.</summary>
internal sealed class ImpliedFactorsSection(Chapter chapter)
    : Section(chapter, Anchors.ImpliedFactors, "Implied emission factors")
{
    /// <summary>The factors of all years, earliest first.</summary>
    private readonly List<NationalFactor> all =
    [
        .. NationalFactor.In(chapter.History.Years, chapter.Inventory.Factors),
    ];

    public override bool IsPresent => all.Count > 0;

    private CompiledYear LastYear => all[^1].Year;

    private bool HasEarlierYears => all[0].Year != LastYear;

    public override void Write(Page page)
    {
        var latest = all.FindAll(factor => factor.Year == LastYear);
        page.AddParagraph(Outcome(page, latest));
        var rows = latest.ConvertAll(factor => new Compared(factor, Figures.Workings.Add(Describe(factor))));
        page.AddFigure(Chart(rows));
        page.AddTable(FactorTable(rows));
    }

    private static string Name(Side side) =>
        side switch
        {
            Side.Above => "above",
            Side.Below => "below",
            _ => "within",
        };

    private IEnumerable<Phrase> Outcome(Page page, List<NationalFactor> latest)
    {
        yield return $"An implied factor is the national emission divided by national production.";
        yield return $"It is held against the 95\u00a0% interval of the default factors: those of the technologies, "
            + $"weighted by production, or that of Tier\u00a01 where the technology is unknown.";

        var pollutants = latest.ToLookup(factor => factor.Side, factor => factor.Pollutant);
        yield return $"In {LastYear.Year} it is within the interval for {pollutants[Side.Within].Count()} "
            + $"of {Prose.Count(latest.Count, "pollutant")} compared ({page.NextFigure} and {page.NextTable}).";
        foreach (var side in new[] { Side.Above, Side.Below }.Where(pollutants.Contains))
        {
            yield return $"It is {Name(side)} the interval for {Wording.List(pollutants[side])}.";
        }

        var usesPlants = LastYear.Cells.Any(PlantCoverage.IsAny);
        if (!usesPlants && !latest.Exists(factor => factor.DiffersFromDefault))
        {
            yield return $"The implied factors are the defaults themselves, so this is no independent check.";
        }
    }

    private RangeChart Chart(List<Compared> compared)
    {
        var rows = compared.ConvertAll(ChartRow);
        var caption = $"Implied factors of {LastYear.Year} against the intervals of the default factors";
        return new RangeChart(caption, rows, RangeChart.LogScale(rows))
        {
            AxisTitle = "Multiple of the default factor, logarithmic scale",
            BandName = "95 % interval of the default",
            PointName = $"implied factor in {LastYear.Year}",
            WhiskerName = "range over all years",
        };
    }

    private RangeRow ChartRow(Compared compared)
    {
        var factor = compared.Factor;
        var expected = factor.Expected;
        var multiples = SeriesOf(factor.Pollutant).ConvertAll(its => its.Multiple);
        return new RangeRow(factor.Pollutant.Id, factor.Multiple, Name(factor.Side), compared.Working)
        {
            Band = new Interval(expected.Lower / expected.Value, expected.Upper / expected.Value),
            Whisker = HasEarlierYears ? new Interval(multiples.Min(), multiples.Max()) : null,
            IsFlagged = factor.Side != Side.Within,
        };
    }

    private Table FactorTable(List<Compared> compared)
    {
        var table = new Table(
            $"Implied and default factors, {LastYear.Year}",
            Column.Label("Pollutant"),
            Column.Label("Unit"),
            Column.Number("Implied factor"),
            Column.Number("Default"),
            Column.Number("95 % interval"),
            Column.Text("Years outside the interval").OnlyIf(HasEarlierYears)
        );
        foreach (var (factor, working) in compared)
        {
            var expected = factor.Expected;
            table.AddRow(
                $"{factor.Pollutant.Id}",
                $"{factor.Implied.Unit.Symbol}",
                Phrase.Figure(Printed.Rounded(factor.InUnit(factor.Implied.Value)), working),
                Phrase.Figure(Printed.Rounded(factor.InUnit(expected.Value)), working),
                Phrase.Figure(
                    Printed.RoundedRange(factor.InUnit(expected.Lower), factor.InUnit(expected.Upper)),
                    working
                ),
                YearsOutside(factor.Pollutant)
            );
        }

        if (History.Abridged is { Count: > 0 } withheld)
        {
            table.AddNote($"The implied factors of {Wording.Years(withheld)} are withheld.");
        }

        return table;
    }

    private List<NationalFactor> SeriesOf(Pollutant pollutant) => all.FindAll(factor => factor.Pollutant == pollutant);

    /// <summary>"above in 1990–1995; below in 2020".</summary>
    private Phrase? YearsOutside(Pollutant pollutant)
    {
        var yearsBySide = SeriesOf(pollutant)
            .Where(factor => factor.Side != Side.Within)
            .GroupBy(factor => factor.Side, factor => factor.Year);
        var clauses = yearsBySide.Select(years => $"{Name(years.Key)} in {Wording.Years(years)}");
        return Phrase.IfAny(string.Join("; ", clauses));
    }

    private Working Describe(NationalFactor factor)
    {
        var year = factor.Year;
        var expected = factor.Expected;
        string Exact(double ratio) => Printed.Exact(factor.InUnit(ratio), factor.Implied.Unit.Symbol);
        var working = new Working($"Implied factor of {factor.Pollutant}, {year.Year}", Exact(factor.Implied.Value));
        working.Note(
            $"It is {Name(factor.Side)} {expected.Whose} 95 % interval of {Exact(expected.Lower)} "
                + $"to {Exact(expected.Upper)}, around a default of {Exact(expected.Value)}."
        );
        working.Input(Figures.Traces.EmissionInput(year[factor.Pollutant]));
        var divisor =
            factor.Implied.Unit == Unit.PercentOfPM25
                ? Figures.Traces.EmissionInput(year[Pollutant.PM25])
                : Figures.Traces.ProductionInput(year, Unit.Tonne);
        return working.Input(divisor).ResultOf("implied factor", "[1] ÷ [2]");
    }

    /// <summary>A factor of the last year, with the derivation that the chart and the table share.</summary>
    private sealed record Compared(NationalFactor Factor, WorkingId Working);
}
