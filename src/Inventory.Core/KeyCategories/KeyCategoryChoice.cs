namespace Inventory.KeyCategories;

/// <summary>Decides for which pollutants a project's category is key.</summary>
internal static class KeyCategoryChoice
{
    /// <summary>Those that the settings name, and those that the national workbook shows.</summary>
    public static IReadOnlyList<Pollutant> For(Project project, string nfr)
    {
        List<int> years =
        [
            .. project.Production.Where(row => row.Scenario is null).Select(row => row.Year),
            .. project.Facilities.Select(row => row.Year),
        ];
        var found =
            project.National is { } national && years.Count > 0
                ? In(YearTable.All(national), nfr, project.Settings.BaseYear ?? years.Min(), years.Max())
                : [];
        return
        [
            .. Pollutant.All.Where(pollutant =>
                project.Settings.KeyCategories.Contains(pollutant) || found.Contains(pollutant)
            ),
        ];
    }

    /// <summary>
    /// The pollutants for which a category is key by level in the last year, or by trend from the first. The years are
    /// the nearest that the workbook has.
    /// </summary>
    public static List<Pollutant> In(List<YearTable> tables, string nfr, int first, int last)
    {
        if ((tables.FindLast(table => table.Year <= last) ?? tables.FirstOrDefault()) is not { } latest)
        {
            return [];
        }

        // Dust is often reported from a later year than the gases.
        IEnumerable<KeyCategoryRow> Rows(Pollutant pollutant) =>
            tables.Find(table => table.Year >= first && table.Year < latest.Year && table.Has(pollutant)) is { } start
                ? latest.Level(pollutant).Concat(latest.Trend(pollutant, start))
                : latest.Level(pollutant);
        return [.. Pollutant.All.Where(pollutant => Rows(pollutant).Any(row => row.IsKey && row.Nfr == nfr))];
    }
}
