using Inventory.Formats.Output;
using Inventory.KeyCategories;
using Inventory.Text;

namespace Inventory.Formats.Results;

/// <summary>A key category analysis in full for files, and summed up for a screen.</summary>
internal static class KeyCategoryTables
{
    private const int MostCategoriesNamed = 8;

    public static OutputTable All(IEnumerable<KeyCategoryRow> rows) =>
        new(["pollutant", "assessment", "nfr", "share", "cumulative", "key"], rows.Select(FullRow));

    /// <summary>
    /// A line for each pollutant of one assessment: the share of one category, and the key categories.
    /// </summary>
    public static OutputTable Summary(IEnumerable<KeyCategoryRow> rows, string nfr) =>
        new(
            ["pollutant", $"{nfr} %", $"{nfr} key", "key categories, largest first"],
            rows.GroupBy(row => row.Pollutant).Select(ranking => SummaryRow(ranking, nfr))
        );

    private static Field[] FullRow(KeyCategoryRow row) =>
        [
            row.Pollutant.Id,
            EnumIds<Assessment>.Of(row.Assessment),
            row.Nfr,
            row.Share.Ratio,
            row.Cumulative.Ratio,
            row.IsKey,
        ];

    private static Field[] SummaryRow(IGrouping<Pollutant, KeyCategoryRow> ranking, string nfr)
    {
        var own = ranking.FirstOrDefault(row => row.Nfr == nfr);
        var keyCategories = ranking.Where(row => row.IsKey).Select(row => row.Nfr);
        return
        [
            ranking.Key.Id,
            Field.Number(own?.Share.Percent, digits: 3),
            own is { IsKey: true } ? "yes" : "no",
            Prose.List(keyCategories, most: MostCategoriesNamed),
        ];
    }
}
