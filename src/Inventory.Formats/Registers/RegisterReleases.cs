using Inventory.Compilation;
using Inventory.Formats.Projects;
using Inventory.Tables;
using Inventory.Tables.Files;
using Inventory.Text;

namespace Inventory.Formats.Registers;

/// <summary>Takes the listed plants' releases to air out of registers' exports. Memory does not grow with an export.</summary>
internal sealed class RegisterReleases(
    List<ProductionRecord> production,
    List<FacilityRecord> facilities,
    List<ReleaseRecord> releases
)
{
    private readonly HashSet<string> listed = new(
        facilities.Select(row => row.Facility),
        StringComparer.OrdinalIgnoreCase
    );
    private readonly HashSet<string> found = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(InputFile File, RegisterLayout Register)> exports = [];

    public void Read(Table table, RegisterLayout register)
    {
        exports.Add((table.File, register));
        HashSet<int> years = [.. production.Select(row => row.Year), .. facilities.Select(row => row.Year)];
        var foreign = new SortedSet<string>(StringComparer.Ordinal);
        var ids = listed.GetAlternateLookup<ReadOnlySpan<char>>();
        table.Keep(
            [register.Id, RegisterLayout.LocalId],
            text => ids.Contains(text),
            "of plants that the facilities table does not list"
        );
        var (media, hasAir, hasOther) = (
            new Media(table, register.Medium, register.Amount, register.Air),
            false,
            false
        );
        while (table.Read())
        {
            var id = listed.Contains(table.Text(register.Id))
                ? table.Text(register.Id)
                : table.Text(RegisterLayout.LocalId);
            found.Add(id);
            var isAir = media.IsAir();
            (hasAir, hasOther) = (hasAir || isAir, hasOther || !isAir);
            if (!isAir || (register.Year is null ? register.FixedYear : table.Year(register.Year)) is not { } year)
            {
                continue;
            }

            if (!years.Contains(year))
            {
                table.Skip("of years that the project does not have");
            }
            else if (Pollutant.Find(table.Text(register.Pollutant)) is not { } pollutant)
            {
                table.Skip("of pollutants that Annex I does not have");
                foreign.Add(table.Text(register.Pollutant));
            }
            else if (
                ReleasesTable.Release(table, register.Amount, register.Unit, register.AssumedUnit) is { } amount
                && table.RowIsSound
            )
            {
                releases.Add(new ReleaseRecord(id, year, pollutant, amount) { Source = table.Source });
            }
        }

        if (register.Air is { } word && hasOther && !hasAir)
        {
            table.Log.Finding(
                FindingKind.MediumUnclear,
                Severity.Warning,
                "no release is to air",
                $"no row of a listed plant has the medium {Prose.Quote(word)}, so none is used. Check air under [columns]."
            );
        }

        if (foreign.Count > 0)
        {
            // In a register of unknown language, "Blei" may be among them.
            table.Log.Finding(
                FindingKind.OtherPollutants,
                register.IsMapped ? Severity.Warning : Severity.Note,
                "pollutants that Annex I does not have",
                $"the listed plants also report {Prose.List(foreign.Select(Prose.Quote), most: 12)}. If one of these is a pollutant of Annex I, write its usual name."
            );
        }

        if (listed.Count == 0)
        {
            table.Log.Finding(
                FindingKind.MissingPlant,
                Severity.Warning,
                "an export without listed plants",
                "nothing is taken from the export, since the project lists no plants. Start a facilities table with 'inventory plants'."
            );
        }
    }

    /// <summary>Raises a finding for each listed plant that no export has.</summary>
    public void ReportMissing(Diagnostics log)
    {
        List<FacilityRecord> missing =
            exports.Count == 0
                ? []
                :
                [
                    .. facilities
                        .Where(row => !found.Contains(row.Facility))
                        .DistinctBy(row => row.Facility, StringComparer.OrdinalIgnoreCase),
                ];
        var reporting = releases.Select(row => row.Facility).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var near = NearPlants.Find(missing, exports);
        foreach (var plant in missing)
        {
            var hint = near.GetValueOrDefault(plant.Facility) is { Count: > 0 } matches
                ? $"Did you mean {Prose.List(matches, "or")}?"
                : "Check its id with 'inventory plants'; a small plant may be under every threshold.";
            log.Add(
                new Finding(
                    FindingKind.MissingPlant,
                    reporting.Contains(plant.Facility) ? Severity.Note : Severity.Warning,
                    $"{Prose.Quote(plant.Facility)} is not in {Prose.List(exports.Select(export => export.File.Name), "or")}. {hint}"
                )
                {
                    Facility = plant.Facility,
                    Topic = "a listed plant that the export lacks",
                }
            );
        }
    }
}
