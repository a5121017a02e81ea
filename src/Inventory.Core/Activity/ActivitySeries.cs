using Inventory.Compilation;
using Inventory.Text;
using Inventory.Tracing;

namespace Inventory.Estimation;

/// <summary>Turns a project's production and facilities tables into the activity of each year.</summary>
internal static class ActivitySeries
{
    public static List<YearActivity> Historical(Project project, Diagnostics log)
    {
        var plants = new PlantList(project, log);
        var table = Table(project, null, log).ToDictionary(year => year.Year);
        var onlyPlants = new List<YearActivity>();
        foreach (
            var year in plants.Years.Where(year =>
                project.Settings.Tier3.Complete && table.GetValueOrDefault(year)?.Production is null
            )
        )
        {
            onlyPlants.Add(WholeIndustry(year, plants.In(year), log));
            table[year] = new NationalYear(year, ByKind(onlyPlants[^1]), []);
        }

        var mending = new Diagnostics();
        var national =
            table.Count == 0
                ? []
                : new ProductionGaps(project, [.. table.Values.OrderBy(year => year.Year)], mending).Mend();
        log.AddRange(mending.Findings.Where(finding => !onlyPlants.Exists(year => year.Year == finding.Year)));
        List<YearActivity> years =
        [
            .. national.Select(year =>
                onlyPlants.Find(its => its.Year == year.Year) ?? Divide(year, plants.In(year.Year), log)
            ),
        ];

        List<int> unused =
        [
            .. plants.Years.Where(year => !years.Exists(its => its.Year == year && its.Plants.Count > 0)),
        ];
        if (unused.Count > 0)
        {
            log.Add(
                new Finding(
                    FindingKind.NoNationalProduction,
                    Severity.Warning,
                    $"The plants of {Prose.Ranges(unused)} are set aside with their reports: "
                        + "there is no whole figure for national production "
                        + "to take them out of. Add it, or set complete = true under [tier3] if they are the "
                        + "whole industry."
                )
                {
                    Topic = "plants in a year without national production",
                }
            );
        }

        return years;
    }

    /// <summary>A scenario's years. Projections have no plants, and no year is expected between two others.</summary>
    public static List<YearActivity> Projected(Project project, Scenario scenario, Diagnostics log)
    {
        List<YearActivity> years = [.. Table(project, scenario, log).Select(year => Divide(year, [], log))];
        log.AddRange(
            years
                .Where(year => year.Production is null)
                .Select(year => new Finding(
                    FindingKind.MissingYear,
                    Severity.Warning,
                    $"A row of {year.Year} has no production figure, so the year's cells are NE. Give the figure."
                )
                {
                    Year = year.Year,
                    Topic = "no production figure",
                })
        );
        return years;
    }

    private static IEnumerable<NationalYear> Table(Project project, Scenario? scenario, Diagnostics log) =>
        project
            .Production.Where(row => row.Scenario == scenario)
            .GroupBy(row => row.Year)
            .OrderBy(rows => rows.Key)
            .Select(rows => NationalYear.From(rows.Key, rows, log));

    private static List<Stratum> ByKind(YearActivity plants) =>
        plants.Production is { Base: 0 } nothing
            ? [new Stratum(null, [], nothing)]
            :
            [
                .. plants
                    .Strata.GroupBy(s => s.ProductionKind)
                    .Select(same => new Stratum(
                        same.First().Technology,
                        same.First().Abatement,
                        Term.Sum(same.Select(s => s.Production))
                    )),
            ];

    private static YearActivity Divide(NationalYear national, IReadOnlyList<Plant> plants, Diagnostics log)
    {
        if (national.Production is not { } total)
        {
            return new YearActivity(national.Year, null, [], []);
        }

        var rows = national.Strata.Where(row => row.Production.Base > 0).ToLookup(row => row.Technology);
        foreach (var line in plants.SelectMany(plant => plant.Strata).Where(line => line.Abatement.Count == 0))
        {
            if (line.Technology is null && rows.Count > 0 && !rows.Contains(null))
            {
                log.Add(
                    new Finding(
                        FindingKind.PlantTechnology,
                        Severity.Warning,
                        $"The nation's technologies are known, but {line.Facility} names none, "
                            + "so its production takes the Tier 1 "
                            + "or the implied factor. Name its technology in the facilities table."
                    )
                    {
                        Year = national.Year,
                        Facility = line.Facility,
                        Topic = "a plant without a technology",
                    }
                );
            }
            else if (rows.Contains(line.Technology) && rows[line.Technology].All(row => row.Abatement.Count > 0))
            {
                log.Add(
                    new Finding(
                        FindingKind.PlantAbatement,
                        Severity.Note,
                        $"All national {line.Technology} production has abatement, "
                            + $"but {line.Facility} lists none and is estimated without. "
                            + "If it has devices, name them in the facilities table."
                    )
                    {
                        Year = national.Year,
                        Facility = line.Facility,
                        Topic = "a plant without the nation's devices",
                    }
                );
            }
        }

        return new YearActivity(national.Year, total, ProductionSplit.Of(national, total, plants, log), plants);
    }

    private static YearActivity WholeIndustry(int year, IReadOnlyList<Plant> plants, Diagnostics log)
    {
        if (plants.Any(plant => plant.Production is null))
        {
            log.Add(
                new Finding(
                    FindingKind.MissingYear,
                    Severity.Warning,
                    $"Neither the nation nor all plants have a production figure for {year}, "
                        + "so a pollutant is NE unless every plant reports it. Give the figure."
                )
                {
                    Year = year,
                    Topic = "reports without production",
                }
            );
            return new YearActivity(year, null, [], plants);
        }

        log.Add(
            new Finding(
                FindingKind.FilledProduction,
                Severity.Note,
                $"The production table has no figure for {year}. "
                    + "The listed plants are the whole industry, so their sum is used."
            )
            {
                Year = year,
                Topic = "the plants' sum",
            }
        );
        var total = Term.Sum(plants.Select(plant => plant.Production).OfType<Term>()).Named("national production");
        return new YearActivity(year, total, [.. plants.SelectMany(plant => plant.Strata)], plants);
    }
}
