using Inventory.Estimation;
using Inventory.Reports.Documents;
using Inventory.Reports.Language;
using Inventory.Reports.Workings;

namespace Inventory.Reports.Sections;

/// <summary>Where the reports of the sites that serve more than this category have gone, in their latest year.</summary>
internal sealed class BalanceTable(Chapter chapter)
{
    private const int MostRows = 60;
    private const string Unallocated = "Unallocated";

    public void Write(Page page)
    {
        var balance = chapter.Inventory.SiteBalance;
        var shared = balance
            .Where(row => row.Nfr != chapter.Inventory.Nfr)
            .Select(row => (row.Facility, row.Year))
            .ToHashSet();
        if (shared.Count == 0)
        {
            return;
        }

        var year = shared.Max(site => site.Year);
        List<SiteBalanceRow> rows =
        [
            .. balance.Where(row => row.Year == year && shared.Contains((row.Facility, year))),
        ];
        page.AddSubheading("Where the sites' reports are counted");
        page.AddParagraph(
            $"A site sends one report for all that it makes and burns.",
            $"{page.NextTable} shows the category in which each part is counted.",
            $"Only the part of {chapter.Inventory.Nfr} enters this chapter."
        );
        page.AddTable(TableOf(rows, year));
    }

    private Table TableOf(List<SiteBalanceRow> rows, int year)
    {
        var categories = rows.Select(row => row.Nfr)
            .Distinct()
            .OrderBy(nfr => nfr is null)
            .ThenBy(nfr => nfr, StringComparer.Ordinal)
            .ToList();
        var table = new Table(
            $"The sites' reports of {year} by category",
            [
                Column.Label("Pollutant"),
                Column.Label("Unit"),
                Column.Number("Reported"),
                .. categories.Select(nfr => Column.Number(nfr ?? Unallocated)),
            ]
        );
        var reports = rows.GroupBy(row => (row.Facility, row.Pollutant)).ToList();
        foreach (var site in reports.Take(MostRows).GroupBy(report => report.Key.Facility))
        {
            table.AddGroup(Wording.Short(site.Key));
            foreach (var report in site)
            {
                AddRow(table, [.. report], categories);
            }
        }

        table.AddNote(Wording.Cut(MostRows, reports.Count, "report", "site-balance.csv has them all"));
        return table;
    }

    private void AddRow(Table table, List<SiteBalanceRow> parts, List<string?> categories)
    {
        var first = parts[0];
        var total = Mass.FromGrams(parts.Sum(part => part.Amount.Grams));
        var working = new Working(
            $"{first.Pollutant} reported by {first.Facility}, {first.Year}",
            StackFigures.Kilograms(total)
        );
        parts.ForEach(part => working.Input(part.Nfr ?? Unallocated, StackFigures.Kilograms(part.Amount)));
        var id = chapter.Figures.Workings.Add(working.SumOfInputs());

        var unit = StackFigures.MassUnitOf(first.Pollutant.Id);
        Phrase? Figure(Mass? mass) => mass is { } known ? Phrase.Figure(Printed.Rounded(known.In(unit)), id) : null;

        table.AddRow([
            $"{first.Pollutant.Id}",
            $"{unit.Symbol}",
            Figure(total),
            .. categories.Select(nfr => Figure(parts.Find(part => part.Nfr == nfr)?.Amount)),
        ]);
    }
}
