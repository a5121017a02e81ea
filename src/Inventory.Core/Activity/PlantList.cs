using Inventory.Compilation;
using Inventory.Text;
using Inventory.Tracing;

namespace Inventory.Estimation;

/// <summary>Joins the facilities table with the releases and process steps that belong to its plants.</summary>
internal sealed class PlantList
{
    private readonly Diagnostics log;
    private readonly ILookup<int, ProductionRecord> nationalRows;
    private readonly ILookup<int, Plant> byYear;

    public PlantList(Project project, Diagnostics log)
    {
        this.log = log;
        nationalRows = project.Production.Where(row => row.Scenario is null).ToLookup(row => row.Year);
        var histories = project
            .Facilities.GroupBy(row => row.Facility.Trim(), StringComparer.OrdinalIgnoreCase)
            .Select(HistoryOf)
            .ToDictionary(history => history[0].Id, StringComparer.OrdinalIgnoreCase);
        byYear = histories
            .OrderBy(pair => pair.Key, StringComparer.Ordinal)
            .SelectMany(pair => pair.Value)
            .ToLookup(plant => plant.Year);
        new ReportMatcher(histories, log).Attach(project);
    }

    /// <summary>The years in which any plant is listed, in no particular order.</summary>
    public IEnumerable<int> Years => byYear.Select(plants => plants.Key);

    /// <summary>Each plant in each of its years, by id and year.</summary>
    public IEnumerable<Plant> All =>
        byYear
            .SelectMany(plants => plants)
            .OrderBy(plant => plant.Id, StringComparer.Ordinal)
            .ThenBy(plant => plant.Year);

    /// <summary>The plants of a year, by id.</summary>
    public IReadOnlyList<Plant> In(int year) => [.. byYear[year]];

    /// <summary>One plant in each of its years, earliest first.</summary>
    private List<Plant> HistoryOf(IEnumerable<FacilityRecord> rows)
    {
        // The rows may differ in letter case, and their order must not decide the spelling.
        var id = rows.Select(row => row.Facility.Trim()).Order(StringComparer.Ordinal).First();
        List<FacilityRecord> latestFirst = [.. rows.OrderByDescending(row => row.Year)];
        var history = new List<Plant>();
        foreach (var ofYear in rows.GroupBy(row => row.Year).OrderBy(ofYear => ofYear.Key))
        {
            var ordered = ofYear.OrderBy(row => row.Kind, ProductionKind.Order).ThenBy(row => row.Production?.Grams);
            history.Add(Build(id, [.. ordered], latestFirst, history));
        }

        return history;
    }

    private Plant Build(string id, List<FacilityRecord> rows, List<FacilityRecord> ofAllYears, List<Plant> history)
    {
        var lines = rows.Where(row => row.Production is not null)
            .GroupBy(row => row.Kind)
            .Select(sameKind => Merge(id, [.. sameKind]))
            .ToList();
        var isKnown = rows.TrueForAll(row => row.Production is not null);

        // A name, a place and a stack that one row gives hold for the plant's other years too.
        var described = rows.Concat(ofAllYears);
        return new Plant(id, rows[0].Year)
        {
            Rows = rows,
            Strata = lines.FindAll(line => line.Production.Base > 0),
            Production = isKnown ? Stratum.Total(lines, $"production of {id}") : null,
            Share = ShareOf(id, rows),
            Name = described.FirstOrDefault(row => row.Name is not null)?.Name,
            Location = described.FirstOrDefault(row => row.Location is not null)?.Location,
            StackHeight = described.FirstOrDefault(row => row.StackHeight is not null)?.StackHeight,
            History = history,
        };
    }

    private Stratum Merge(string id, List<FacilityRecord> sameKind)
    {
        var first = sameKind[0];
        RepeatedRows.Check(sameKind.Select(ProductionRow.Of), first.Year, $"the {first.Kind} production of {id}", log);
        var production = Term.Sum(sameKind.Select(row => ToInput(id, row)));
        return new Stratum(first.Technology, first.Abatement, production, id);
    }

    private Input? ShareOf(string id, List<FacilityRecord> rows)
    {
        if (rows.Find(row => row.Share is not null) is not { Share: { } share } first)
        {
            return null;
        }

        bool Disagrees(FacilityRecord row) => row.Share is { } other && !Tolerance.Same(other.Ratio, share.Ratio);
        foreach (var row in rows.Where(Disagrees))
        {
            var message =
                $"{Prose.Quote(id)} has another share for {first.Year} in {first.Source}. "
                + "A share scales the whole site's reports, so give it the same one in each row.";
            log.Error(row.Source, "share", message);
        }

        return new Input(InputKind.Report, $"copper's share of {id}", share.Ratio, Unit.One)
        {
            Identity = new InputIdentity(InputRole.SiteShare) { Facility = id },
            Source = first.Source,
            Year = first.Year,
            Uncertainty = Input.Exact,
        };
    }

    private Input ToInput(string id, FacilityRecord row) =>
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
            Uncertainty = row.Uncertainty ?? NationalUncertainty(row),
        };

    /// <summary>
    /// The widest uncertainty that the nation states for the row's technology, or else for its total.
    /// </summary>
    private Fraction? NationalUncertainty(FacilityRecord row)
    {
        Fraction? WidestOf(string? technology) =>
            nationalRows[row.Year]
                .Where(national => national.Technology == technology)
                .MaxBy(national => national.Uncertainty?.Ratio)
                ?.Uncertainty;

        return WidestOf(row.Technology) ?? WidestOf(technology: null);
    }
}
