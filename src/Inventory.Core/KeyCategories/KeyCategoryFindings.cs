using Inventory.Submissions;
using Inventory.Text;

namespace Inventory.KeyCategories;

/// <summary>Says where a ranking rests on less than it should.</summary>
internal static class KeyCategoryFindings
{
    private static readonly FindingKind Id = FindingKind.KeyCategories;
    private const double Rounding = 0.005;

    /// <summary>
    /// The categories should add up to the national total. If not, rows are missing, confidential or counted twice.
    /// </summary>
    public static IEnumerable<Finding> Totals(YearTable table)
    {
        if (table.Total is not { } national)
        {
            yield return new Finding(
                Id,
                Severity.Note,
                $"There is no national total for {table.Year} to show that its {table.Categories.Count} "
                    + "categories are all. Make sure that no sector is missing."
            )
            {
                Year = table.Year,
                Topic = "no national total",
            };
            yield break;
        }

        foreach (var pollutant in Pollutant.All)
        {
            var sum = table.Categories.Values.Sum(row => row.Grams(pollutant) ?? 0);
            if (
                national.Grams(pollutant) is { } total
                && Tolerance.Above(Math.Abs(sum - total), Rounding * Math.Abs(total))
            )
            {
                string Amount(double grams) => $"{Numbers.Readable(grams / pollutant.Unit.Scale)} {pollutant.Unit}";
                yield return new Finding(
                    Id,
                    Severity.Warning,
                    $"The categories' {pollutant} adds up to {Amount(sum)} in {table.Year}, "
                        + $"but the national total is {Amount(total)}. "
                        + "The shares are those of the sum. "
                        + "Look for a missing or confidential category, or a total that is out of date."
                )
                {
                    Year = table.Year,
                    Pollutant = pollutant,
                    Topic = "the categories miss the national total",
                };
            }
        }
    }

    /// <summary>
    /// A category that was not estimated in one of the years seems to have changed by all of its emission.
    /// </summary>
    public static IEnumerable<Finding> Trend(YearTable table, YearTable start)
    {
        foreach (var pollutant in Pollutant.All.Where(pollutant => table.Has(pollutant) || start.Has(pollutant)))
        {
            bool IsUnknown(YearTable year, string nfr) =>
                year.Categories.GetValueOrDefault(nfr)?.Emissions.GetValueOrDefault(pollutant)?.Value
                    is not (Mass or NotationKey.NO or NotationKey.NA);
            Finding Note(string topic, string message) =>
                new(Id, Severity.Note, message) { Pollutant = pollutant, Topic = topic };

            List<string> doubtful =
            [
                .. table
                    .Trend(pollutant, start)
                    .Where(row => row.IsKey && (IsUnknown(table, row.Nfr) || IsUnknown(start, row.Nfr)))
                    .Select(row => row.Nfr),
            ];
            if (!table.Has(pollutant) || !start.Has(pollutant))
            {
                yield return Note(
                    "no trend",
                    $"{pollutant} has no trend, because no category has an emission in "
                        + $"{(table.Has(pollutant) ? start : table).Year}. Choose other years for it."
                );
            }
            else if (doubtful.Count > 0)
            {
                yield return Note(
                    "a trend from a missing number",
                    $"The {pollutant} trend of {Prose.List(doubtful, most: 6)} is key, "
                        + $"but {start.Year} or {table.Year} has no number, "
                        + "so the whole emission counts as change. Check that the change is real."
                );
            }
        }
    }
}
