using Inventory.Compilation;
using Inventory.Text;
using Inventory.Tracing;

namespace Inventory.Estimation;

/// <summary>Joins the facilities table with the releases and process steps that belong to its plants.</summary>
internal sealed class PlantList
{
    private readonly Dictionary<string, List<Plant>> histories = new(StringComparer.OrdinalIgnoreCase);
    private readonly Diagnostics log;
    private readonly ILookup<int, Plant> byYear;

    public PlantList(Project project, Diagnostics log)
    {
        this.log = log;
        var national = project.Production.Where(row => row.Scenario is null).ToLookup(row => row.Year);
        foreach (var rows in project.Facilities.GroupBy(row => row.Facility.Trim(), StringComparer.OrdinalIgnoreCase))
        {
            var id = rows.Select(row => row.Facility.Trim()).Order(StringComparer.Ordinal).First();
            var history = histories[id] = [];
            List<FacilityRecord> all = [.. rows.OrderByDescending(row => row.Year)];
            history.AddRange(
                all.GroupBy(row => row.Year)
                    .Reverse()
                    .Select(year => Build(id, [.. year], all, history, national[year.Key]))
            );
        }

        byYear = histories
            .OrderBy(pair => pair.Key, StringComparer.Ordinal)
            .SelectMany(pair => pair.Value)
            .ToLookup(plant => plant.Year);
        new ReportMatcher(histories, log).Attach(project);
    }

    public IEnumerable<int> Years => byYear.Select(group => group.Key);

    public IReadOnlyList<Plant> In(int year) => [.. byYear[year]];

    private Plant Build(
        string id,
        List<FacilityRecord> rows,
        List<FacilityRecord> allYears,
        List<Plant> history,
        IEnumerable<ProductionRecord> national
    )
    {
        var year = rows[0].Year;
        rows = [.. rows.OrderBy(row => row.Kind, ProductionKind.Order).ThenBy(row => row.Production?.Grams)];
        var lines = new List<Stratum>();
        foreach (var same in rows.Where(row => row.Production is not null).GroupBy(row => row.Kind))
        {
            log.RefuseRepeats(
                same.Select(row => (row.Production, row.Source)),
                year,
                $"the {same.Key} production of {id}"
            );
            var production = Term.Sum(same.Select(row => ToInput(id, row, national)));
            lines.Add(new Stratum(same.First().Technology, same.First().Abatement, production, id));
        }

        // A name, a place and a stack that one row gives hold for the plant's other years too.
        var described = rows.Concat(allYears);
        return new Plant(id, year)
        {
            Rows = rows,
            Strata = [.. lines.Where(line => line.Production.Base > 0)],
            Production =
                rows.Exists(row => row.Production is null) ? null
                : lines is [var only] ? only.Production
                : Term.Sum(lines.Select(line => line.Production)).Named($"production of {id}"),
            Share = ShareOf(id, rows),
            Name = described.FirstOrDefault(row => row.Name is not null)?.Name,
            Location = described.FirstOrDefault(row => row.Location is not null)?.Location,
            StackHeight = described.FirstOrDefault(row => row.StackHeight is not null)?.StackHeight,
            History = history,
        };
    }

    private Input? ShareOf(string id, List<FacilityRecord> rows)
    {
        if (rows.Find(row => row.Share is not null) is not { Share: { } share } first)
        {
            return null;
        }

        foreach (var other in rows.Where(row => row.Share is { } its && !Tolerance.Same(its.Ratio, share.Ratio)))
        {
            log.Error(
                other.Source,
                "share",
                $"{Prose.Quote(id)} has another share for {first.Year} in {first.Source}. "
                    + "A share scales the whole site's reports, so give it the same one in each row."
            );
        }

        return new Input(InputKind.Report, $"copper's share of {id}", share.Ratio, Unit.One)
        {
            Identity = new InputIdentity(InputRole.SiteShare) { Facility = id },
            Source = first.Source,
            Year = first.Year,
            Uncertainty = default(Fraction),
        };
    }

    private static Input ToInput(string id, FacilityRecord row, IEnumerable<ProductionRecord> national) =>
        new(InputKind.Production, $"production of {id}, {row.Kind}", row.Production?.Tonnes ?? 0, Unit.Tonne)
        {
            Identity = new InputIdentity(InputRole.PlantProduction)
            {
                Facility = id,
                Technology = row.Technology,
                Abatement = row.Kind.Devices,
            },
            Source = row.Source,
            Year = row.Year,
            Confidential = row.Confidential,
            DrawGroup = $"production of {id}",
            Uncertainty = row.Uncertainty
                ?? national
                    .Where(its =>
                        its.Uncertainty is not null && (its.Technology is null || its.Technology == row.Technology)
                    )
                    .OrderBy(its => its.Technology is null)
                    .ThenByDescending(its => its.Uncertainty?.Ratio)
                    .FirstOrDefault()
                    ?.Uncertainty,
        };
}
