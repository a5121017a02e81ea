using Inventory.Compilation;
using Inventory.Text;
using Inventory.Tracing;

namespace Inventory.Estimation;

/// <summary>Gives each release and process step to its plant, and accounts for those that have none.</summary>
internal sealed class ReportMatcher(Dictionary<string, List<Plant>> histories, Diagnostics log)
{
    // Looking for near matches takes a pass over all plants, so a list of strangers gets them for its first few only.
    private const int MostSuggestions = 20;

    private readonly List<(string Facility, int Year, string File)> strays = [];

    public void Attach(Project project)
    {
        foreach (var release in project.Releases)
        {
            if (Find(release.Facility, release.Year, release.Source) is { } plant)
            {
                Attach(plant, release);
            }
        }

        foreach (var step in project.ProcessSteps)
        {
            Find(step.Facility, step.Year, step.Source)?.Steps.Add(step);
        }

        var suggestions = 0;
        foreach (
            var stray in strays
                .GroupBy(row => row.Facility, StringComparer.OrdinalIgnoreCase)
                .OrderBy(group => group.Key, StringComparer.Ordinal)
        )
        {
            var listed = histories.ContainsKey(stray.Key);
            var years = Prose.Ranges(stray.Select(row => row.Year));
            var files = Prose.List(stray.Select(row => row.File).Distinct().Order(StringComparer.Ordinal));
            var near = !listed && suggestions++ < MostSuggestions ? Names.Suggestion(stray.Key, histories.Keys) : "";
            log.Add(
                new Finding(
                    FindingKind.UnlistedPlant,
                    Severity.Warning,
                    $"Set aside {Prose.Count(stray.Count(), "row")} of {files}: the facilities table does not list "
                        + $"{Prose.Quote(stray.Key)} for {years}.{near} Add the plant there, "
                        + "with its production, to use its reports."
                )
                {
                    Facility = stray.Key,
                    Topic = listed
                        ? "reports for a year in which the plant is not listed"
                        : "reports of a plant that is not listed",
                }
            );
        }
    }

    private Plant? Find(string facility, int year, Source source)
    {
        var plant = histories.GetValueOrDefault(facility.Trim())?.Find(candidate => candidate.Year == year);
        if (plant is null)
        {
            strays.Add((facility.Trim(), year, source.Name));
        }

        return plant;
    }

    private void Attach(Plant plant, ReleaseRecord release)
    {
        var pollutant = release.Pollutant;
        var report = new Input(
            InputKind.Report,
            $"{pollutant} reported by {plant.Id}",
            release.Amount.In(pollutant.Unit),
            pollutant.Unit
        )
        {
            Identity = new InputIdentity(InputRole.Report) { Facility = plant.Id, Pollutant = pollutant },
            Source = release.Source,
            Year = release.Year,
            Uncertainty = release.Uncertainty,
        };
        if (plant.ReportsByPollutant.TryAdd(pollutant, report))
        {
            return;
        }

        var first = plant.Reports[pollutant];
        if (!Tolerance.Same(first.Base, report.Base))
        {
            log.Error(
                release.Source,
                "amount",
                $"{Prose.Quote(plant.Id)} reports {report.ToString(10)} of {pollutant} for {release.Year} "
                    + $"here, and {first.ToString(10)} in {first.Source}. "
                    + "Keep the right one, or give their sum if they are parts, as two stacks are."
            );
            return;
        }

        // Whichever comes first, the wider uncertainty stands.
        plant.ReportsByPollutant[pollutant] =
            (report.Uncertainty?.Ratio ?? -1) > (first.Uncertainty?.Ratio ?? -1) ? report : first;
        log.Add(
            new Finding(
                FindingKind.RepeatedReport,
                Severity.Note,
                $"{release.Source} repeats {first.Source}. It counts once."
            )
            {
                Year = release.Year,
                Pollutant = pollutant,
                Facility = plant.Id,
                Topic = "the same report twice",
            }
        );
    }
}
