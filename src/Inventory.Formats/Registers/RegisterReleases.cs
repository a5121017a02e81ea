using Inventory.Compilation;
using Inventory.Tables;
using Inventory.Text;

namespace Inventory.Formats.Registers;

/// <summary>
/// Takes the listed plants' releases to air out of registers' exports. Memory does not grow with an export.
/// </summary>
/// <param name="production">The project's production, which must have been read.</param>
/// <param name="facilities">The project's plants, which must have been read.</param>
/// <param name="releases">The project's releases, to which those of the exports are added.</param>
internal sealed class RegisterReleases(
    List<ProductionRecord> production,
    List<FacilityRecord> facilities,
    List<ReleaseRecord> releases
)
{
    private readonly NewIds newIds = new(facilities, releases);
    private readonly HashSet<int> years =
    [
        .. production.Select(row => row.Year),
        .. facilities.Select(row => row.Year),
    ];
    private readonly HashSet<string> found = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<RegisterFile> exports = [];
    private readonly Renamings renamings = new(facilities, releases);

    /// <summary>The names of the tables that have been read as registers.</summary>
    public IEnumerable<string> Names => exports.Select(export => export.Reading.Name);

    /// <summary>Reads a table to its end. An inspection takes every plant and year.</summary>
    public void Read(Table table, RegisterLayout register)
    {
        var export = new RegisterFile(table.Reading, register);
        exports.Add(export);
        if (table.File.Declared.SetsAside(ListedPlantRows.OtherPlants))
        {
            renamings.WatchPlants(export);
        }

        var reader = new ExportReader(table, register, renamings);
        if (table.File.Inspection is not null)
        {
            ReadRows(table, reader, () => table.Label(register.Id), wantedYears: null);
            return;
        }

        ReadRows(table, reader, new ListedPlantRows(table, register, newIds.Listed).ReadId, years);
        if (facilities.Count == 0)
        {
            table.Log.Finding(
                FindingKind.MissingPlant,
                Severity.Warning,
                "an export without listed plants",
                "nothing is taken from the export, since the project lists no plants. "
                    + "Start a facilities table with 'inventory plants'."
            );
        }
    }

    /// <summary>
    /// Raises a finding for each listed plant that no export has, and for each series that may go on under a new name.
    /// </summary>
    public void ReportMissing(Diagnostics log)
    {
        if (exports.Count == 0)
        {
            return;
        }

        var namesakes = newIds.Findings(exports).ToList();
        log.AddRange(namesakes);
        log.AddRange(
            renamings
                .Findings()
                .Where(other =>
                    !namesakes.Exists(known => known.Facility == other.Facility && known.Year == other.Year)
                )
        );
        List<FacilityRecord> missing =
        [
            .. facilities
                .Where(row => !found.Contains(row.Facility))
                .DistinctBy(row => row.Facility, StringComparer.OrdinalIgnoreCase),
        ];
        var near = NearPlants.Find(missing, exports);
        var reporting = releases.Select(row => row.Facility).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var plant in missing.Select(row => row.Facility))
        {
            log.Add(Missing(plant, near.GetValueOrDefault(plant, []), hasOwnReports: reporting.Contains(plant)));
        }
    }

    private void ReadRows(Table table, ExportReader reader, Func<string?> readId, HashSet<int>? wantedYears)
    {
        while (table.Read())
        {
            if (readId() is not { } written)
            {
                continue;
            }

            var id = newIds.PlantOf(written);
            found.Add(id);
            newIds.TakeName(id, table.Text(RegisterLayout.Name));
            if (reader.ReadRow(id, wantedYears) is { } release)
            {
                releases.Add(release);
            }
        }

        reader.Close();
    }

    private Finding Missing(string plant, List<string> nearMatches, bool hasOwnReports)
    {
        var files = Prose.List(exports.Select(export => export.Reading.File.Name).Distinct(), "or");
        var hint =
            nearMatches.Count > 0
                ? $"Did you mean {Prose.List(nearMatches, "or")}?"
                : "Check its id with 'inventory plants'; a small plant may be under every threshold.";
        var message = $"{Prose.Quote(plant)} is not in {files}. {hint}";
        return new Finding(FindingKind.MissingPlant, hasOwnReports ? Severity.Note : Severity.Warning, message)
        {
            Facility = plant,
            Topic = "a listed plant that the export lacks",
        };
    }
}
