using Inventory.Submissions;
using Inventory.Text;
using OneOf;

namespace Inventory.KeyCategories;

/// <summary>
/// The key categories of a national inventory: for each pollutant those that, largest first, reach 80 %, the one that
/// crosses included. Totals and memo items are left out.
/// </summary>
/// <example>
/// <code>
/// KeyCategoryAnalysis.Of(national, year: 2022, baseYear: 1990).Switch(
///     analysis => Console.WriteLine(analysis.Rows.Count(row => row.IsKey &amp;&amp; row.Nfr == "2C7a")),
///     errors => Console.Error.WriteLine(errors));
/// </code>
/// </example>
public sealed class KeyCategoryAnalysis
{
    private KeyCategoryAnalysis(YearTable table, YearTable? start)
    {
        Year = table.Year;
        BaseYear = start?.Year;
        if (start is null)
        {
            Rows = [.. Pollutant.All.SelectMany(table.Level)];
            Findings = [.. KeyCategoryFindings.Totals(table)];
            return;
        }

        Rows = [.. Pollutant.All.SelectMany(pollutant => table.Level(pollutant).Concat(table.Trend(pollutant, start)))];
        Findings =
        [
            .. KeyCategoryFindings.Totals(table),
            .. KeyCategoryFindings.Totals(start),
            .. KeyCategoryFindings.Trend(table, start),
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

    /// <summary>Ranks the categories of a submission.</summary>
    /// <param name="national">All sectors of one country.</param>
    /// <param name="year">The year to assess.</param>
    /// <param name="baseYear">An earlier year, to assess the trend as well.</param>
    /// <returns>
    /// The analysis. It is an error if the submission lacks one of the years or holds a single category, or if the base
    /// year is not the earlier one.
    /// </returns>
    /// <exception cref="ArgumentNullException"><paramref name="national"/> is null.</exception>
    public static OneOf<KeyCategoryAnalysis, InputErrors> Of(Submission national, int year, int? baseYear = null)
    {
        ArgumentNullException.ThrowIfNull(national);
        var tables = YearTable.All(national);
        var latest = tables.Find(table => table.Year == year);
        var start = tables.Find(table => table.Year == baseYear);

        var faults = new List<string>();
        if (latest is null)
        {
            faults.Add(NoFigures(year, tables));
        }

        if (baseYear is { } first && start is null)
        {
            faults.Add(NoFigures(first, tables));
        }

        if (baseYear >= year)
        {
            faults.Add($"The base year {baseYear} is not before {year}. Choose an earlier one.");
        }

        if (latest is null || faults.Count > 0)
        {
            return new InputErrors([
                .. faults.Distinct().Select(fault => new InputError(national.Source, null, fault)),
            ]);
        }

        return new KeyCategoryAnalysis(latest, start);
    }

    private static string NoFigures(int year, List<YearTable> tables)
    {
        if (tables.Count == 0)
        {
            return "Key categories need all sectors, and this file has figures for too few. "
                + "Give the country's whole Annex I.";
        }

        var years = Prose.Ranges(tables.Select(table => table.Year));
        return $"There are no figures to rank for {year}. Choose one of {years}.";
    }
}
