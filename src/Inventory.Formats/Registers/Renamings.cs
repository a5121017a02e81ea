using Inventory.Compilation;
using Inventory.Formats.SharedColumns;
using Inventory.Tables;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Formats.Registers;

/// <summary>
/// Finds a plant or a pollutant whose reports end in the year in which a new name appears. Once the user has set aside
/// other plants or other pollutants, the rows under the new name would be skipped without any warning.
/// </summary>
internal sealed class Renamings(List<FacilityRecord> facilities, List<ReleaseRecord> releases)
{
    private const int NamesShown = 3;
    private const int MostIds = 200_000;

    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    private readonly List<RegisterFile> withOtherPlants = [];

    /// <summary>For each listed plant, where the names that are no pollutant of Annex I first appear.</summary>
    private readonly Dictionary<string, Dictionary<string, Appearance>> otherPollutants = new(AnyCase);

    /// <summary>Says that the user has set aside the other plants of a table.</summary>
    public void WatchPlants(RegisterFile file) => withOtherPlants.Add(file);

    /// <summary>Takes note of a listed plant's row that is set aside as another pollutant's.</summary>
    public void TakeOtherPollutant(string plant, int year, string name, Source source)
    {
        otherPollutants.TryAdd(plant, new(AnyCase));
        var appearances = otherPollutants[plant];
        if (IsFirst(appearances, name, year))
        {
            appearances[name] = new Appearance(name, year, source);
        }
    }

    /// <summary>The warnings. Call it once all tables of releases have been read.</summary>
    public IEnumerable<Finding> Findings()
    {
        var reports = releases.ToLookup(row => row.Facility, AnyCase);
        return OfPlants(reports).Concat(reports.SelectMany(OfPollutants));
    }

    private static bool IsFirst(Dictionary<string, Appearance> appearances, string name, int year) =>
        !appearances.TryGetValue(name, out var known) || year < known.Year;

    private static string List(IEnumerable<Appearance> appearances) =>
        Prose.List(appearances.Select(its => $"{Prose.Quote(its.Name)} ({its.Source})"), most: NamesShown);

    private static Finding Warning(string plant, int year, string message) =>
        new(FindingKind.NewName, Severity.Warning, $"{message} If not, acknowledge this finding.")
        {
            Facility = plant,
            Year = year,
            Topic = "reports end where a new name appears",
        };

    private IEnumerable<Finding> OfPlants(ILookup<string, ReleaseRecord> reports)
    {
        var listedYears = facilities.ToLookup(row => row.Facility, row => row.Year, AnyCase);
        Dictionary<string, Appearance>? ids = null;
        foreach (var plant in reports)
        {
            var lastReported = plant.Max(row => row.Year);
            List<int> silentYears = [.. listedYears[plant.Key].Where(year => year > lastReported)];
            if (silentYears.Count == 0)
            {
                continue;
            }

            ids ??= FirstAppearancesOfPlants();
            var year = silentYears.Min();
            List<Appearance> newcomers = [.. ids.Values.Where(id => id.Year == year && !listedYears.Contains(id.Name))];
            if (newcomers.Count > 0)
            {
                yield return Warning(
                    plant.Key,
                    year,
                    $"{Prose.Quote(plant.Key)} has reports until {lastReported} and none in {year}. "
                        + $"The rows of {List(newcomers)} start in {year}, and are set aside as other plants. "
                        + "If the plant has a new id, add that under aliases in the facilities table."
                );
            }
        }
    }

    private IEnumerable<Finding> OfPollutants(IGrouping<string, ReleaseRecord> plant)
    {
        if (!otherPollutants.TryGetValue(plant.Key, out var names))
        {
            yield break;
        }

        var latest = Math.Max(plant.Max(row => row.Year), names.Values.Max(name => name.Year));
        var pollutants = plant.ToLookup(row => row.Year, row => row.Pollutant);
        var previous = plant.Select(row => row.Year).Where(year => year < latest).DefaultIfEmpty().Max();
        List<string> ended = [.. pollutants[previous].Except(pollutants[latest]).Select(pollutant => pollutant.Id)];
        List<Appearance> newcomers = [.. names.Values.Where(name => name.Year == latest)];
        if (ended.Count > 0 && newcomers.Count > 0)
        {
            yield return Warning(
                plant.Key,
                latest,
                $"{Prose.Quote(plant.Key)} reports {Prose.List(ended)} in {previous} and not in {latest}. "
                    + $"Its rows of {List(newcomers)} start in {latest}, and are set aside as other pollutants. "
                    + "If a pollutant has a new name, give its usual one with names in the [[source]]."
            );
        }
    }

    // This reads every row of the tables again, so it is done only where a plant's reports have ended.
    private Dictionary<string, Appearance> FirstAppearancesOfPlants()
    {
        var appearances = new Dictionary<string, Appearance>(AnyCase);
        foreach (var (reading, register) in withOtherPlants)
        {
            using var table = Table.Open(reading, new Diagnostics());
            while (table is not null && appearances.Count < MostIds && table.Read())
            {
                var id = table.Label(register.Id);
                if (YearText.Parse(table.Label(CommonColumns.Year)) is { } year && IsFirst(appearances, id, year))
                {
                    appearances[id] = new Appearance(id, year, table.Source);
                }
            }
        }

        return appearances;
    }

    /// <summary>The first row of the earliest year that has a name.</summary>
    private sealed record Appearance(string Name, int Year, Source Source);
}
