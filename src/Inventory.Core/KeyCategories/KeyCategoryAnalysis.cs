using Inventory.Submissions;
using Inventory.Text;
using OneOf;

namespace Inventory.KeyCategories;

/// <summary>
/// The key categories of a national inventory: for each pollutant those that, largest first, reach 80 %, the one that
/// crosses included. Totals and memo items are left out.
/// </summary>
public sealed class KeyCategoryAnalysis
{
    private KeyCategoryAnalysis(YearTable table, YearTable? start)
    {
        Year = table.Year;
        BaseYear = start?.Year;
        Rows =
        [
            .. Pollutant.All.SelectMany(pollutant =>
                table.Level(pollutant).Concat(start is null ? [] : table.Trend(pollutant, start))
            ),
        ];
        Findings =
        [
            .. KeyCategoryFindings.Totals(table),
            .. start is null ? [] : KeyCategoryFindings.Totals(start).Concat(KeyCategoryFindings.Trend(table, start)),
        ];
    }

    /// <summary>The year that is assessed.</summary>
    public int Year { get; }

    /// <summary>The year that the trend starts from, or null where only the level is assessed.</summary>
    public int? BaseYear { get; }

    /// <summary>Each category that has an emission (or a change), by pollutant and assessment, largest first.</summary>
    public IReadOnlyList<KeyCategoryRow> Rows { get; }

    /// <summary>What weakens the result, such as categories that do not add up to the national total.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>The analysis, or an error where the submission lacks a year or holds a single category.</summary>
    /// <param name="national">All sectors of one country.</param>
    /// <param name="year">The year to assess.</param>
    /// <param name="baseYear">An earlier year, to assess the trend as well.</param>
    public static OneOf<KeyCategoryAnalysis, InputErrors> Of(Submission national, int year, int? baseYear = null)
    {
        ArgumentNullException.ThrowIfNull(national);
        var tables = YearTable.All(national);
        var faults = new List<string>();
        YearTable? Find(int wanted)
        {
            var table = tables.Find(candidate => candidate.Year == wanted);
            faults.AddRange(
                table is not null
                    ? []
                    :
                    [
                        tables.Count == 0
                            ? "Key categories need all sectors, and this file has figures for too few. "
                                + "Give the country's whole Annex I."
                            : $"There are no figures to rank for {wanted}. "
                                + $"Choose one of {Prose.Ranges(tables.Select(other => other.Year))}.",
                    ]
            );
            return table;
        }

        var (latest, start) = (Find(year), baseYear is { } first ? Find(first) : null);
        faults.AddRange(
            baseYear >= year ? [$"The base year {baseYear} is not before {year}. Choose an earlier one."] : []
        );
        return latest is not null && faults.Count == 0
            ? new KeyCategoryAnalysis(latest, start)
            : new InputErrors([.. faults.Distinct().Select(fault => new InputError(national.Source, null, fault))]);
    }
}
