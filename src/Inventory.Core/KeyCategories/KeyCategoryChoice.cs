namespace Inventory.KeyCategories;

/// <summary>Decides for which pollutants a project's category is key.</summary>
internal static class KeyCategoryChoice
{
    /// <summary>The pollutants that the settings name, and those that the national workbook shows.</summary>
    public static IReadOnlyList<Pollutant> For(Project project, string nfr)
    {
        var named = project.Settings.KeyCategories;
        var shown = InNationalWorkbook(project, nfr);
        return [.. Pollutant.All.Where(pollutant => named.Contains(pollutant) || shown.Contains(pollutant))];
    }

    /// <summary>
    /// The pollutants for which a category is key by level in the last year, or by trend from the first. The years are
    /// the nearest that the workbook has.
    /// </summary>
    public static List<Pollutant> In(List<YearTable> tables, string nfr, int first, int last)
    {
        if (tables.Count == 0)
        {
            return [];
        }

        var latest = tables.FindLast(table => table.Year <= last) ?? tables[0];
        var earlier = tables.FindAll(table => table.Year >= first && table.Year < latest.Year);
        return [.. Pollutant.All.Where(IsKey)];

        bool IsKey(Pollutant pollutant)
        {
            // Each pollutant has its own start, because dust is often reported from a later year than the gases.
            var start = earlier.Find(table => table.Has(pollutant));
            var trend = start is null ? [] : latest.Trend(pollutant, start);
            return latest.Level(pollutant).Concat(trend).Any(row => row.IsKey && row.Nfr == nfr);
        }
    }

    private static List<Pollutant> InNationalWorkbook(Project project, string nfr)
    {
        List<int> years =
        [
            .. project.Production.Where(row => row.Scenario is null).Select(row => row.Year),
            .. project.Facilities.Select(row => row.Year),
        ];
        if (project.National is not { } national || years.Count == 0)
        {
            return [];
        }

        return In(YearTable.All(national), nfr, project.Settings.BaseYear ?? years.Min(), years.Max());
    }
}
