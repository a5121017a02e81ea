using Inventory.Compilation;
using Inventory.Formats.Output;
using Inventory.Formats.Projects;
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
        var plants = new Dictionary<string, RegisterPlant>(StringComparer.OrdinalIgnoreCase);
        using var table = Table.Open(file, log, [.. RegisterLayout.Known.Select(known => known.Layout)]);
        if (table is null)
        {
            return [];
        }

        var register = RegisterLayout.Known.First(known => known.Layout == table.Layout);
        var byCopper = !all && !table.Has(RegisterLayout.Activity);
        if (byCopper)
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
        else if (!all)
        {
            table.Choice.Keep(
                [RegisterLayout.Activity],
                code => code.TrimStart("2.( ") is ['e' or 'E', ..] && code[0] == '2',
                "of other activities"
            );
        }

        var media = byCopper && table.Has(register.Medium) ? new Media(table, register.Medium, register.Amount) : null;
        while (table.Read())
        {
            if (
                (media is null || media.IsAir())
                && table.Required(register.Id) is { } id
                && table.Year(CommonColumns.Year) is { } year
            )
            {
                var known = plants.GetValueOrDefault(id);
                var years = known?.Years ?? [];
                years.Add(year);
                plants[id] =
                    known is not null && year < years.Max
                        ? known
                        : new RegisterPlant(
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
        }

        return [.. plants.Values.OrderBy(plant => plant.Id, StringComparer.Ordinal)];
    }

    /// <summary>One row a plant.</summary>
    public static OutputTable List(IEnumerable<RegisterPlant> plants) =>
        new(
            ["facility", "name", "longitude", "latitude", "country", "city", "activity", "years", "national_id"],
            plants.Select(p =>
                new Field[]
                {
                    p.Id,
                    p.Name,
                    Field.InFull(p.Location?.Longitude),
                    Field.InFull(p.Location?.Latitude),
                    p.Country,
                    p.City,
                    p.Activity,
                    Prose.Ranges(p.Years),
                    p.LocalId,
                }
            )
        );

    /// <summary>
    /// A facilities table with a row for each plant and year, whose technology and production the expert fills in.
    /// </summary>
    public static OutputTable Facilities(IEnumerable<RegisterPlant> plants) =>
        new(
            ["facility", "year", "technology", "production", "unit", "name", "longitude", "latitude"],
            plants.SelectMany(p =>
                p.Years.Select(year =>
                    new Field[]
                    {
                        p.Id,
                        year,
                        Field.Empty,
                        Field.Empty,
                        "t",
                        p.Name,
                        Field.InFull(p.Location?.Longitude),
                        Field.InFull(p.Location?.Latitude),
                    }
                )
            )
        );
}
