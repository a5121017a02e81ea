using Inventory.Bat;
using Inventory.Reports.Documents;
using Inventory.Reports.Language;
using Inventory.Reports.Workings;

namespace Inventory.Reports.Sections;

/// <summary>The parts of the section on BAT that follow the measurements: permits, loads and yearly reports.</summary>
internal sealed class PlantChecks(Chapter chapter, StackChecks checks)
{
    private const int MostRows = 40;

    private readonly StackFigures figures = new(chapter.Figures.Workings);

    private StackTables Tables => new(figures);

    public void Write(Page page)
    {
        if (checks.Measured is { Permits.Count: > 0 } measured)
        {
            page.AddSubheading("Permits");
            page.AddParagraph($"{measured.PermitOutcome}");
            var gravest = Shown(measured.Permits, result => result.Verdict != PermitVerdict.Met);
            AddCut(
                page,
                Tables.Permits("The limits of the permits", gravest, namesStacks: true),
                measured.Permits.Count,
                "permits.csv"
            );
        }

        if (checks.SiteLoads.Count > 0)
        {
            page.AddSubheading("Loads from the monitors");
            AddCut(
                page,
                Tables.Loads(Shown(checks.SiteLoads, site => site.ExceedsReport)),
                checks.SiteLoads.Count,
                "loads.csv"
            );
        }

        if (checks.Reports.Count > 0)
        {
            WriteReports(page);
        }
    }

    /// <summary>The rows that fit, in their own order. Those that need attention go first, and then the last ones.</summary>
    private static List<T> Shown<T>(IReadOnlyList<T> all, Func<T, bool> needsAttention)
    {
        var chosen = all.Index().Reverse().OrderByDescending(row => needsAttention(row.Item)).Take(MostRows);
        return [.. chosen.OrderBy(row => row.Index).Select(row => row.Item)];
    }

    private static void AddCut(Page page, Table table, int all, string file)
    {
        table.AddNote(Wording.Cut(MostRows, all, "row", $"{file} has them all"));
        page.AddTable(table);
    }

    private void WriteReports(Page page)
    {
        page.AddSubheading("Yearly reports");
        page.AddParagraph($"{checks.ReportOutcome}");
        var byYear = checks.Reports.OrderBy(report => report.Year).ToList();
        AddCut(page, Tables.Reports(Shown(byYear, report => report.IsAbove)), byYear.Count, "bat-reports.csv");

        var above = byYear.Where(report => report.IsAbove).GroupBy(report => (report.Year, report.Reported)).ToList();
        if (above.Count > 0)
        {
            page.AddParagraph(
                $"{page.NextTable} shows how far national emissions would fall with each of these plants at the upper end."
            );
            page.AddTable(Falls(above.Select(same => same.ToList())));
        }
    }

    private Table Falls(IEnumerable<List<BatReport>> byYearAndPollutant)
    {
        var table = new Table(
            "The fall in national emissions with every such plant at BAT",
            Column.Label("Year"),
            Column.Label("Pollutant"),
            Column.Number("Plants"),
            Column.Number("Fall"),
            Column.Number("National emission"),
            Column.Number("Fall", "of the national emission")
        );
        foreach (var reports in byYearAndPollutant)
        {
            AddFall(table, reports);
        }

        table.AddNote(
            "Only this category's share of a site counts, and all other production keeps its emissions. The percentage is "
                + "given where the national figure rests on the plants' reports (Tier 3)."
        );
        return table;
    }

    private void AddFall(Table table, List<BatReport> reports)
    {
        var first = reports[0];
        var fall = Mass.FromGrams(reports.Sum(report => report.Fall.Grams));
        var working = figures.OfFall(reports, fall);
        var cell = chapter.Inventory.Years.FirstOrDefault(year => year.Year == first.Year)?[first.Reported];
        var percent = cell is { Tier: Tier.Three, Emission.Grams: > 0 and var national }
            ? 100 * fall.Grams / national
            : (double?)null;
        table.AddRow(
            $"{first.Year}",
            $"{first.Reported.Id}",
            Phrase.Figure(Printed.Count(reports.Count), working),
            Phrase.Figure(StackFigures.Amount(fall, first.Pollutant), working),
            cell?.Emission is { } emission
                ? chapter.Figures.About(cell, StackFigures.Amount(emission, first.Pollutant))
                : null,
            percent is { } known ? Phrase.Figure(Printed.Percent(known), working) : null
        );
    }
}
