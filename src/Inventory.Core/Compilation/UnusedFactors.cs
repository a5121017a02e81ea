using Inventory.Text;

namespace Inventory.Compilation;

/// <summary>Warns of own factors that no row of the project takes. The default would stand in for them unnoticed.</summary>
internal static class UnusedFactors
{
    public static void Report(Project project, FactorSet defaults, Diagnostics log)
    {
        ReportOtherTechnologies(project, defaults, log);
        ReportOtherYears(project, log);
    }

    // A factor for a technology that no row has is probably a typing error.
    private static void ReportOtherTechnologies(Project project, FactorSet defaults, Diagnostics log)
    {
        var national = project.Production.Select(row => row.Technology);
        var ofPlants = project.Facilities.Select(row => row.Technology);
        HashSet<string> inUse = [.. national.Concat(ofPlants).OfType<string>()];
        foreach (var rows in project.Factors.GroupBy(factor => factor.Technology))
        {
            if (rows.Key is not { } technology || inUse.Contains(technology))
            {
                continue;
            }

            // A country may keep factors for both of the Guidebook's technologies, and have only one of them.
            var isSpare = inUse.Count > 0 && defaults.Factors.Any(factor => factor.Technology == technology);
            var message =
                $"No production has the technology {Prose.Quote(technology)}, "
                + $"so its {Prose.Count(rows.Count(), "factor")} in {rows.First().Source.Name} "
                + $"went unused.{Names.Suggestion(technology, inUse)} Name the technology in the "
                + "production table, or clear it from the factor.";
            log.Add(
                new Finding(FindingKind.UnusedFactor, isSpare ? Severity.Note : Severity.Warning, message)
                {
                    Topic = "a technology without production",
                }
            );
        }
    }

    // A national series of factors may well be longer than the project. One that never meets it may be dated by its
    // publication.
    private static void ReportOtherYears(Project project, Diagnostics log)
    {
        List<int> years =
        [
            .. project.Production.Select(row => row.Year),
            .. project.Facilities.Select(row => row.Year),
        ];
        if (years.Count == 0)
        {
            return;
        }

        var series = project.Settings.TimeSeries;
        var first = Math.Min(series.FirstYear ?? int.MaxValue, years.Min());
        var last = Math.Max(series.LastYear ?? 0, years.Max());
        foreach (var rows in project.Factors.GroupBy(factor => (factor.Pollutant, factor.Technology)))
        {
            if (rows.All(factor => factor.ToYear < first || factor.FromYear > last))
            {
                var message =
                    $"The {rows.Key.Pollutant} factor in {rows.First().Source} holds in none of the project's "
                    + "years, and went unused. Give the years in which it holds, or clear them.";
                log.Add(
                    new Finding(FindingKind.UnusedFactor, Severity.Warning, message)
                    {
                        Pollutant = rows.Key.Pollutant,
                        Topic = "a factor for other years",
                    }
                );
            }
        }
    }
}
