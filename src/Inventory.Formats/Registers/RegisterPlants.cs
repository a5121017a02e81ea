using Inventory.Compilation;
using Inventory.Formats.Output;
using Inventory.Formats.SharedColumns;
using Inventory.Tables;
using Inventory.Tables.Files;
using Inventory.Text;

namespace Inventory.Formats.Registers;

/// <summary>A plant of a register, as its latest row describes it.</summary>
internal sealed record RegisterPlant(
    string Id,
    string? Name,
    string? Country,
    string? City,
    string? Activity,
    Location? Location,
    SortedSet<int> Years
)
{
    /// <summary>The national id, where the export has one beside the INSPIRE id.</summary>
    public string? LocalId { get; init; }
}

/// <summary>Lists the non-ferrous plants of an export, to start a facilities table from.</summary>
internal static class RegisterPlants
{
    /// <summary>
    /// The plants under E-PRTR's activity 2(e). No code singles out copper. An export without activities gives the
    /// plants that release copper to air.
    /// </summary>
    /// <param name="file">The export.</param>
    /// <param name="all">Whether to list every plant.</param>
    /// <param name="log">For errors and findings.</param>
    public static List<RegisterPlant> Read(InputFile file, bool all, Diagnostics log)
    {
        using var table = Table.Open(file, log, [.. RegisterLayout.Known.Select(known => known.Layout)]);
        if (table is null)
        {
            return [];
        }

        var register = RegisterLayout.Known.First(known => known.Layout == table.Layout);
        var byCopper = !all && !table.Has(RegisterLayout.Activity);
        if (byCopper)
        {
            KeepCopperReleases(table, register);
        }
        else if (!all)
        {
            table.Choice.Keep([RegisterLayout.Activity], IsNonFerrous, "of other activities");
        }

        var media = byCopper && table.Has(register.Medium) ? new Media(table, register.Medium, register.Amount) : null;
        var plants = new Dictionary<string, RegisterPlant>(StringComparer.OrdinalIgnoreCase);
        while (table.Read())
        {
            if (media is not null && !media.IsAir())
            {
                continue;
            }

            if (table.Required(register.Id) is { } id && table.Year(CommonColumns.Year) is { } year)
            {
                plants[id] = WithRow(plants.GetValueOrDefault(id), table, id, year);
            }
        }

        return [.. plants.Values.OrderBy(plant => plant.Id, StringComparer.Ordinal)];
    }

    /// <summary>One row a plant.</summary>
    public static OutputTable List(IEnumerable<RegisterPlant> plants) =>
        new(
            ["facility", "name", "longitude", "latitude", "country", "city", "activity", "years", "national_id"],
            plants.Select(ListRow)
        );

    /// <summary>
    /// A facilities table with a row for each plant and year, whose technology and production the expert fills in.
    /// </summary>
    public static OutputTable Facilities(IEnumerable<RegisterPlant> plants) =>
        new(
            ["facility", "year", "technology", "production", "unit", "name", "longitude", "latitude"],
            plants.SelectMany(plant => plant.Years, FacilityRow)
        );

    // Exports write the activity as 2(e), 2.(e).(i) or 2e.
    private static bool IsNonFerrous(ReadOnlySpan<char> activity) =>
        activity is ['2', ..] && activity.TrimStart("2.( ") is ['e' or 'E', ..];

    private static void KeepCopperReleases(Table table, RegisterLayout register)
    {
        table.Log.Finding(
            FindingKind.NoActivities,
            Severity.Note,
            "an export without activities",
            "the export names no activities, so the plants that release copper to air are listed. "
                + "Pass --all for every plant."
        );
        table.Choice.Keep(
            [register.Pollutant],
            text => Pollutant.Find(text.ToString()) == Pollutant.Cu,
            "of other pollutants"
        );
    }

    /// <summary>Adds the current row's year to a plant. The row describes it unless a later year is known.</summary>
    private static RegisterPlant WithRow(RegisterPlant? known, Table table, string id, int year)
    {
        var years = known?.Years ?? [];
        years.Add(year);
        if (known is not null && year < years.Max)
        {
            return known;
        }

        return new RegisterPlant(
            id,
            table.Optional(RegisterLayout.Name),
            table.Optional(RegisterLayout.Country),
            table.Optional(RegisterLayout.City),
            table.Optional(RegisterLayout.Activity),
            Coordinates.Read(table) ?? known?.Location,
            years
        )
        {
            LocalId = table.Optional(RegisterLayout.LocalId),
        };
    }

    private static Field[] ListRow(RegisterPlant plant) =>
        [
            plant.Id,
            plant.Name,
            Field.InFull(plant.Location?.Longitude),
            Field.InFull(plant.Location?.Latitude),
            plant.Country,
            plant.City,
            plant.Activity,
            Prose.Ranges(plant.Years),
            plant.LocalId,
        ];

    private static Field[] FacilityRow(RegisterPlant plant, int year) =>
        [
            plant.Id,
            year,
            Field.Empty,
            Field.Empty,
            "t",
            plant.Name,
            Field.InFull(plant.Location?.Longitude),
            Field.InFull(plant.Location?.Latitude),
        ];
}
