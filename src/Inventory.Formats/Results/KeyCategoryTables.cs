using Inventory.Formats.Output;
using Inventory.KeyCategories;
using Inventory.Text;

namespace Inventory.Formats.Results;

/// <summary>A key category analysis in full for files, and summed up for a screen.</summary>
internal static class KeyCategoryTables
{
    public static OutputTable All(IEnumerable<KeyCategoryRow> rows) =>
        new(
            ["pollutant", "assessment", "nfr", "share", "cumulative", "key"],
            rows.Select(row =>
                new Field[]
                {
                    row.Pollutant.Id,
                    Name(row.Assessment),
                    row.Nfr,
                    row.Share.Ratio,
                    row.Cumulative.Ratio,
                    row.IsKey,
                }
            )
        );

    /// <summary>
    /// A line for each pollutant of one assessment: the share of one category, and the key categories.
    /// </summary>
    public static OutputTable Summary(IEnumerable<KeyCategoryRow> rows, string nfr) =>
        new(
            ["pollutant", $"{nfr} %", $"{nfr} key", "key categories, largest first"],
            rows.GroupBy(row => row.Pollutant)
                .Select(ranking =>
                {
                    var own = ranking.FirstOrDefault(row => row.Nfr == nfr);
                    var key = Prose.List(ranking.Where(row => row.IsKey).Select(row => row.Nfr), most: 8);
                    return new Field[]
                    {
                        ranking.Key.Id,
                        Field.Number(own?.Share.Percent, 3),
                        own is { IsKey: true } ? "yes" : "no",
                        key,
                    };
                })
        );

    public static string Name(Assessment assessment) => assessment == Assessment.Level ? "level" : "trend";
}
