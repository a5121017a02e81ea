using Inventory.Compilation;
using Inventory.Formats.Projects;
using Inventory.Tables;
using Inventory.Tables.Accounts;
using Inventory.Text;

namespace Inventory.Formats.Registers;

/// <summary>
/// Takes the listed plants' releases to air out of registers' exports. Memory does not grow with an export.
/// </summary>
internal sealed class RegisterReleases(
    List<ProductionRecord> production,
    List<FacilityRecord> facilities,
    List<ReleaseRecord> releases
)
{
    private const string OtherPlants = "other plants";
    private const string OtherPollutants = "other pollutants";
    private const int IdsNamed = 3;

    private readonly HashSet<string> listed = new(
        facilities.Select(row => row.Facility),
        StringComparer.OrdinalIgnoreCase
    );
    private readonly HashSet<string> looselyListed = new(facilities.Select(row => row.Facility), LooseIds.Comparer);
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

    public void Read(Table table, RegisterLayout register)
    {
        var export = new RegisterFile(table.Reading, register);
        exports.Add(export);
        if (table.File.Declared.SetsAside(OtherPlants))
        {
            renamings.WatchPlants(export);
        }

        // An inspection has no list of plants, and shows every plant's rows.
        var takesAll = table.File.Inspection is not null;
        if (!takesAll)
        {
            KeepListed(table, register);
        }

        var foreign = new SortedSet<string>(StringComparer.Ordinal);
        var media = new Media(table, register.Medium, register.Amount, register.Air);
        var twins = ReleasesTable.Twins(table);
        while (table.Read())
        {
            if ((takesAll ? table.Label(register.Id) : ListedId(table, register)) is not { } id)
            {
                continue;
            }

            found.Add(id);
            if (!media.IsAir() || table.Year(CommonColumns.Year) is not { } year)
            {
                continue;
            }

            var name = table.Text(register.Pollutant);
            if (!takesAll && !years.Contains(year))
            {
                table.Skip("of years that the project does not have");
            }
            else if (TableValues.FindPollutant(name) is not { } pollutant)
            {
                table.Skip("of pollutants that Annex I does not have");
                foreign.Add(name);
                if (!register.IsKnown && table.File.Declared.SetsAside(OtherPollutants))
                {
                    renamings.TakeOtherPollutant(id, year, name, table.Source);
                }
            }
            else if (
                ReleasesTable.Release(table, register.Amount, register.AssumedUnit) is { } amount
                && table.Percentage(CommonColumns.Uncertainty) is var uncertainty
                && table.RowIsSound
            )
            {
                twins.Take((id, year, pollutant, amount));
                releases.Add(
                    new ReleaseRecord(id, year, pollutant, amount) { Uncertainty = uncertainty, Source = table.Source }
                );
            }
        }

        Review(table, register, media, foreign);
    }

    /// <summary>Raises a finding for each listed plant that no export has, and for each series that may go on under a new name.</summary>
    public void ReportMissing(Diagnostics log)
    {
        if (exports.Count == 0)
        {
            return;
        }

        log.AddRange(renamings.Findings());
        List<FacilityRecord> missing =
        [
            .. facilities
                .Where(row => !found.Contains(row.Facility))
                .DistinctBy(row => row.Facility, StringComparer.OrdinalIgnoreCase),
        ];
        var reporting = releases.Select(row => row.Facility).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var near = NearPlants.Find(missing, exports);
        var files = Prose.List(exports.Select(export => export.Reading.File.Name).Distinct(), "or");
        foreach (var plant in missing)
        {
            var hint = near.GetValueOrDefault(plant.Facility) is { Count: > 0 } matches
                ? $"Did you mean {Prose.List(matches, "or")}?"
                : "Check its id with 'inventory plants'; a small plant may be under every threshold.";
            log.Add(
                new Finding(
                    FindingKind.MissingPlant,
                    reporting.Contains(plant.Facility) ? Severity.Note : Severity.Warning,
                    $"{Prose.Quote(plant.Facility)} is not in {files}. {hint}"
                )
                {
                    Facility = plant.Facility,
                    Topic = "a listed plant that the export lacks",
                }
            );
        }
    }

    // An id that is nearly a listed one is let through, to be warned of.
    private void KeepListed(Table table, RegisterLayout register)
    {
        var ids = looselyListed.GetAlternateLookup<ReadOnlySpan<char>>();

        // A register has other plants by its nature. A table that only a declaration describes may be the user's own.
        var named =
            register.Layout.IsExport || table.File.Declared.SetsAside(OtherPlants) ? null : new HashSet<string>();
        table.Choice.Filter.KeysGoFirst = named is null;
        bool IsListed(ReadOnlySpan<char> id)
        {
            var isListed = ids.Contains(id);
            if (
                !isListed
                && named is { Count: < IdsNamed }
                && !id.IsEmpty
                && id.SequenceEqual(table.Text(register.Id))
                && named.Add(id.ToString())
            )
            {
                table.Choice.Filter.KeysGoFirst = named.Count == IdsNamed;
                var more = named.Count == IdsNamed ? ", like those of any further plant," : "";
                table.Leftovers.Add(
                    OtherPlants,
                    $"the rows of {Prose.Quote(id.ToString())}{more} are skipped, "
                        + "because the facilities table does not list it"
                );
            }

            return isListed;
        }

        table.Choice.Keep(
            [register.Id, RegisterLayout.LocalId],
            IsListed,
            "of plants that the facilities table does not list"
        );
    }

    /// <summary>The id under which the current row's plant is listed, or null.</summary>
    private string? ListedId(Table table, RegisterLayout register)
    {
        string[] ids = [table.Label(register.Id), table.Text(RegisterLayout.LocalId)];
        if (Array.Find(ids, listed.Contains) is { } exact)
        {
            return exact;
        }

        if (
            Array.Find(ids, id => id.Length > 0 && looselyListed.Contains(id)) is { } near
            && looselyListed.TryGetValue(near, out var meant)
        )
        {
            table.Leftovers.Add(
                Leftover.SimilarIds,
                $"the rows of {Prose.Quote(near)} are skipped, although that differs from the listed "
                    + $"{Prose.Quote(meant)} only in zeros or punctuation"
            );
            table.Skip("of plants that the facilities table does not list");
        }
        else
        {
            table.Error(
                register.Id,
                "The row has fewer fields than there are headings, and its plant stands in another column. "
                    + "Mend the row."
            );
        }

        return null;
    }

    private void Review(Table table, RegisterLayout register, Media media, SortedSet<string> foreign)
    {
        if (register.Air is { } word && media.HasOnlyOthers)
        {
            table.Log.Finding(
                FindingKind.MediumUnclear,
                Severity.Warning,
                "no release is to air",
                $"no row of a listed plant has the medium {Prose.Quote(word)}, so none is used. "
                    + "Check air under [columns]."
            );
        }

        if (foreign.Count > 0)
        {
            // In a register of unknown language, "Blei" may be among them.
            var isSettled = register.IsKnown || table.File.Declared.SetsAside(OtherPollutants);
            var remedy =
                "If one of these is a pollutant of Annex I, give its usual name under names in a [[source]]."
                + (isSettled ? "" : $" If none is, add \"{OtherPollutants}\" to its ignore.");
            table.Log.Finding(
                FindingKind.OtherPollutants,
                isSettled ? Severity.Note : Severity.Warning,
                "pollutants that Annex I does not have",
                $"the listed plants also report {Prose.List(foreign.Select(Prose.Quote), most: 30)}. {remedy}"
            );
        }

        if (listed.Count == 0 && table.File.Inspection is null)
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
}
