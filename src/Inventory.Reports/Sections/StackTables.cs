using Inventory.Bat;
using Inventory.Reports.Documents;
using Inventory.Reports.Language;
using Inventory.Reports.Workings;

namespace Inventory.Reports.Sections;

/// <summary>The tables of permits, loads and yearly reports, which the report shares with the page on stacks.</summary>
internal sealed class StackTables(StackFigures figures)
{
    /// <param name="caption">The caption.</param>
    /// <param name="results">The rows.</param>
    /// <param name="namesStacks">Whether the rows are of several stacks, pollutants or years.</param>
    public Table Permits(string caption, IReadOnlyList<PermitResult> results, bool namesStacks)
    {
        var table = new Table(
            caption,
            Column.Text("Stack and pollutant").OnlyIf(namesStacks),
            Column.Label("Year").OnlyIf(namesStacks),
            Column.Text("Average"),
            Column.Number("Limit"),
            Column.Number("Highest"),
            Column.Number("Periods", "valid"),
            Column.Number("Periods", "above"),
            Column.Label("Verdict")
        );
        foreach (var result in results)
        {
            var working = figures.Of(result);
            Phrase Figure(string text) => Phrase.Figure(text, working);

            table.AddRow(
                $"{Wording.Short(result.Facility)}, {Wording.Short(result.Stack)}: {Wording.Short(result.Pollutant)}",
                Phrase.IfAny($"{result.Year}"),
                $"{result.Permit.Averaging.Id()}{Phrase.Aside($"{TermsOf(result.Permit)}")}",
                Figure($"{Printed.Plain(result.Permit.Limit.In(result.Unit))}\u00a0{BatWorkings.Symbol(result.Unit)}"),
                result.Worst is { } worst ? Figure(Printed.Rounded(worst.In(result.Unit))) : null,
                Figure(Printed.Count(result.Periods)),
                Figure(Printed.Count(result.Above)),
                StackFigures.VerdictOf(result.Verdict)
            );
        }

        return table;
    }

    public Table Loads(IReadOnlyList<SiteLoad> sites)
    {
        var table = new Table(
            "Loads of the measured stacks beside the plants' reports",
            Column.Text("Plant"),
            Column.Label("Year"),
            Column.Label("Pollutant"),
            Column.Number("Stacks"),
            Column.Number("Load"),
            Column.Number("Reported", "whole site")
        );
        foreach (var site in sites)
        {
            var working = figures.Of(site);
            var load = Phrase.Figure(StackFigures.Amount(site.Amount, site.Pollutant), working);
            var part = site.Stacks.Any(stack => stack.IsPartOfYear) ? Phrase.Aside($"part of the year") : null;
            table.AddRow(
                $"{Wording.Short(site.Facility)}",
                $"{site.Year}",
                $"{Wording.Short(site.Pollutant)}",
                Phrase.Figure(Printed.Count(site.Stacks.Count), working),
                $"{(site.ExceedsReport ? Phrase.Alarming(load) : load)}{part}",
                site.Reported is { } reported
                    ? Phrase.Figure(StackFigures.Amount(reported, site.Pollutant), working)
                    : null
            );
        }

        table.AddNote("A report also has the other stacks and diffuse emissions, so it should not be under the load.");
        return table;
    }

    public Table Reports(IReadOnlyList<BatReport> reports)
    {
        var table = new Table(
            "Yearly reports against the BAT range",
            Column.Text("Plant"),
            Column.Label("Year"),
            Column.Label("Pollutant"),
            Column.Number("Reported"),
            Column.Number("Mean", "concentration"),
            Column.Number("Upper end"),
            Column.Number("At the upper end")
        );
        foreach (var report in reports)
        {
            var working = figures.Of(report);
            Phrase Figure(string text) => Phrase.Figure(text, working);

            var unit = BatUnits.Of(report.Pollutant);
            var mean = Figure($"{Printed.Rounded(report.Concentration.In(unit))}\u00a0{BatWorkings.Symbol(unit)}");
            table.AddRow(
                $"{Wording.Short(report.Facility)}",
                $"{report.Year}",
                $"{report.Pollutant}",
                Figure(StackFigures.Amount(report.Amount, report.Pollutant)),
                report.IsAbove ? Phrase.Alarming(mean) : mean,
                Figure(Printed.Plain(report.Upper.In(unit))),
                Figure(StackFigures.Amount(report.AmountAtUpper, report.Pollutant))
            );
        }

        table.AddNote(
            "The mean is the site's report divided by its gas. It includes diffuse emissions, so a mean above the upper "
                + "end is a reason to ask for measurements, and no exceedance."
        );
        return table;
    }

    /// <summary>The terms of a limit that differ from the usual ones.</summary>
    private static string TermsOf(Permit permit)
    {
        string?[] terms =
        [
            permit.Share.Ratio < 1 ? $"{Printed.Plain(permit.Share.Percent)}\u00a0% of the periods" : null,
            permit.Uncertainty.Ratio > 0
                ? $"less {Printed.Plain(permit.Uncertainty.Percent)}\u00a0% of the limit"
                : null,
            permit.From is { } from ? $"from {from:O}" : null,
            permit.To is { } to ? $"to {to:O}" : null,
        ];
        return string.Join(", ", terms.OfType<string>());
    }
}
