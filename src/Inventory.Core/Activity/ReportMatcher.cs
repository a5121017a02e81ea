using Inventory.Compilation;
using Inventory.Text;
using Inventory.Tracing;

namespace Inventory.Estimation;

/// <summary>Gives each release and process step to its plant, and accounts for those that have none.</summary>
/// <param name="histories">The years of each listed plant, by its id in any letter case.</param>
/// <param name="log">Takes the findings, and an error for two reports that contradict each other.</param>
internal sealed class ReportMatcher(Dictionary<string, List<Plant>> histories, Diagnostics log)
{
    // Looking for a near match takes a pass over all plants, so only the first few unknown ids get a suggestion.
    private const int MostSuggestions = 20;

    private readonly List<Stray> strays = [];
    private int unknownIds;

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

        var byPlant = strays.GroupBy(stray => stray.Facility, StringComparer.OrdinalIgnoreCase);
        foreach (var rows in byPlant.OrderBy(rows => rows.Key, StringComparer.Ordinal))
        {
            WarnOfStrays(rows.Key, [.. rows]);
        }
    }

    /// <summary>The plant that a row belongs to. A row that has none is remembered as a stray.</summary>
    private Plant? Find(string facility, int year, Source source)
    {
        var id = facility.Trim();
        var plant = histories.GetValueOrDefault(id)?.Find(candidate => candidate.Year == year);
        if (plant is null)
        {
            strays.Add(new Stray(id, year, source.Name));
        }

        return plant;
    }

    private void Attach(Plant plant, ReleaseRecord release)
    {
        var pollutant = release.Pollutant;
        var report = ToInput(plant, release);
        if (plant.ReportsByPollutant.TryAdd(pollutant, report))
        {
            return;
        }

        var first = plant.Reports[pollutant];
        if (!Tolerance.Same(first.Base, report.Base))
        {
            var error =
                $"{Prose.Quote(plant.Id)} reports {report.ToString(DerivationText.Digits)} of {pollutant} for "
                + $"{release.Year} here, and {first.ToString(DerivationText.Digits)} in {first.Source}. "
                + "Keep the right one, or give their sum if they are parts, as two stacks are.";
            log.Error(release.Source, "amount", error);
            return;
        }

        // Whichever comes first, the wider uncertainty stands. Any stated one counts as wider than none.
        if (Nullable.Compare(report.Uncertainty?.Ratio, first.Uncertainty?.Ratio) > 0)
        {
            plant.ReportsByPollutant[pollutant] = report;
        }

        var note = $"{release.Source} repeats {first.Source}. It counts once.";
        log.Add(FindingKind.RepeatedReport.Note("the same report twice", note, release.Year, pollutant, plant.Id));
    }

    private static Input ToInput(Plant plant, ReleaseRecord release)
    {
        var pollutant = release.Pollutant;
        var label = $"{pollutant} reported by {plant.Id}";
        return new Input(InputKind.Report, label, release.Amount.In(pollutant.Unit), pollutant.Unit)
        {
            Identity = new InputIdentity(InputRole.Report) { Facility = plant.Id, Pollutant = pollutant },
            Source = release.Source,
            Year = release.Year,
            Uncertainty = release.Uncertainty,
        };
    }

    private void WarnOfStrays(string id, List<Stray> rows)
    {
        var topic = "reports for a year in which the plant is not listed";
        var suggestion = "";
        if (!histories.ContainsKey(id))
        {
            unknownIds++;
            topic = "reports of a plant that is not listed";
            suggestion = unknownIds <= MostSuggestions ? Names.Suggestion(id, histories.Keys) : "";
        }

        var years = Prose.Ranges(rows.Select(row => row.Year));
        var files = Prose.List(rows.Select(row => row.File).Distinct().Order(StringComparer.Ordinal));
        var message =
            $"Set aside {Prose.Count(rows.Count, "row")} of {files}: the facilities table does not list "
            + $"{Prose.Quote(id)} for {years}.{suggestion} Add the plant there, with its production, "
            + "to use its reports.";
        log.Add(FindingKind.UnlistedPlant.Warning(topic, message, facility: id));
    }

    /// <summary>A row of releases or process steps whose plant is not listed for its year.</summary>
    private readonly record struct Stray(string Facility, int Year, string File);
}
