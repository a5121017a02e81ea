using Inventory.Compilation;
using Inventory.Text;

namespace Inventory.Estimation;

/// <summary>
/// Finds the holes in the production series, fills those that the settings ask for, and reports them all.
/// </summary>
internal sealed class ProductionGaps(Project project, IReadOnlyList<NationalYear> table, Diagnostics log)
{
    private readonly GapFiller filler = new(project);
    private readonly HashSet<int> withTotal =
    [
        .. project
            .Production.Where(row => row is { Scenario: null, Technology: null, Production: not null })
            .Select(row => row.Year),
    ];
    private readonly List<string> technologies =
    [
        .. table
            .SelectMany(year => year.Strata)
            .Select(s => s.Technology)
            .OfType<string>()
            .Distinct()
            .Order(StringComparer.Ordinal),
    ];

    private string Remedy =>
        project.Settings.TimeSeries is { Interpolate: false, Extrapolate: Extrapolation.None, Surrogate: false }
            ? "Give the figure (0 if nothing was made), or set interpolate, "
                + "extrapolate or surrogate under [time_series]."
            : "The methods set under [time_series] do not fill it. "
                + "Give the figure (0 if nothing was made), or set another method.";

    /// <summary>
    /// The table's years, and those that could be filled. A year that stays missing has no production.
    /// </summary>
    public List<NationalYear> Mend()
    {
        var settings = project.Settings.TimeSeries;
        var byYear = table.ToDictionary(year => year.Year);
        List<NationalYear> complete = [.. table.Where(year => year.Production is not null && !Skipped(year).Any())];
        var years = new List<NationalYear>();
        var (first, last) = (
            Math.Min(table[0].Year, settings.FirstYear ?? int.MaxValue),
            Math.Max(table[^1].Year, settings.LastYear ?? 0)
        );
        for (var year = first; year <= last; year++)
        {
            var given = byYear.GetValueOrDefault(year);
            if (given is { Strata.Count: > 0 })
            {
                years.Add(MendTechnologies(given));
            }
            else if (Fill(year, "production", complete) is { } strata)
            {
                years.Add(new NationalYear(year, strata, []));
            }
            else
            {
                Missing(
                    year,
                    "no production figure",
                    $"Production has no figure for {year}, so "
                        + $"{(given is null ? "the year is left out" : "its cells are NE")}. {Remedy}"
                );
                years.AddRange(given is null ? [] : [given]);
            }
        }

        return years;
    }

    private NationalYear MendTechnologies(NationalYear given)
    {
        var (strata, gaps) = (given.Strata.ToList(), new List<string>());
        foreach (var technology in given.Gaps.Concat(Skipped(given)))
        {
            List<NationalYear> donors =
            [
                .. table
                    .Where(year => Has(year, technology) && !year.Gaps.Contains(technology))
                    .Select(year => new NationalYear(year.Year, [.. year.Of(technology)], [])),
            ];
            if (!Has(given, technology) && Fill(given.Year, $"{technology} production", donors) is { } filled)
            {
                strata.AddRange(filled);
            }
            else if (given.Gaps.Contains(technology))
            {
                gaps.Add(technology);
                Missing(
                    given.Year,
                    "a technology without a figure",
                    $"A row of {technology} production has no figure for {given.Year}, "
                        + $"so the year's cells are NE. {Remedy}"
                );
            }
            else
            {
                Missing(
                    given.Year,
                    "a technology without a row",
                    $"There is {technology} production before and after {given.Year} but no row for that year, "
                        + $"which is compiled without it. {Remedy}"
                );
            }
        }

        var before = table.LastOrDefault(year => year.Year < given.Year);
        foreach (
            var ended in Absent(given)
                .Where(t =>
                    before is not null && Makes(before, t) && !table.Any(year => year.Year > given.Year && Has(year, t))
                )
        )
        {
            log.Add(
                new Finding(
                    FindingKind.MissingYear,
                    Severity.Note,
                    $"The rows of {ended} production end before {given.Year}, which is compiled without it. "
                        + "Write 0 if it stopped, or NE if the figure is still to come."
                )
                {
                    Year = given.Year,
                    Topic = "a technology's rows end",
                }
            );
        }

        return strata.Count == given.Strata.Count
            ? given
            : new NationalYear(given.Year, [.. Stratum.InOrder(strata)], gaps);
    }

    /// <summary>
    /// The technologies that have no row in a year, though their nearest rows on both sides have production.
    /// </summary>
    private IEnumerable<string> Skipped(NationalYear given) =>
        Absent(given)
            .Where(technology =>
                table.LastOrDefault(year => year.Year < given.Year && Has(year, technology)) is { } before
                && Makes(before, technology)
                && table.FirstOrDefault(year => year.Year > given.Year && Has(year, technology)) is { } after
                && Makes(after, technology)
            );

    private IEnumerable<string> Absent(NationalYear given) =>
        withTotal.Contains(given.Year)
            ? []
            : technologies.Where(technology => !Has(given, technology) && !given.Gaps.Contains(technology));

    private static bool Has(NationalYear year, string technology) => year.Of(technology).Any();

    private static bool Makes(NationalYear year, string technology) =>
        year.Of(technology).Any(s => s.Production.Base > 0);

    private List<Stratum>? Fill(int year, string what, List<NationalYear> donors)
    {
        if (filler.Fill(year, donors) is not { } filled)
        {
            return null;
        }

        log.Add(
            new Finding(
                FindingKind.FilledProduction,
                Severity.Note,
                $"The {what} of {year} is not a statistic: it comes by {filled.Method} from "
                    + $"{Prose.Ranges(filled.Donors)}. Say so in the inventory report."
            )
            {
                Year = year,
                Topic = filled.Method,
            }
        );
        return filled.Strata;
    }

    private void Missing(int year, string topic, string message) =>
        log.Add(new Finding(FindingKind.MissingYear, Severity.Warning, message) { Year = year, Topic = topic });
}
