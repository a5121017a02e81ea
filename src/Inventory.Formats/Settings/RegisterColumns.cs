using Inventory.Tables.Files;
using Inventory.Tables.Parsing;

namespace Inventory.Formats.Settings;

/// <summary>The <c>[columns]</c> setting: one declaration for every file of releases that has its headings.</summary>
/// <param name="Declared">What it declares.</param>
/// <param name="Air">The register's word for air. Every other word is then another medium.</param>
/// <param name="Unit">The unit of the figures for which the file gives none.</param>
internal sealed record RegisterColumns(Declaration Declared, string? Air, string? Unit)
{
    private static readonly string[] OurColumns = ["facility", "year", "pollutant", "amount", "unit", "medium"];

    /// <summary>The setting, or null where there is none.</summary>
    public static RegisterColumns? Read(SettingsSection section)
    {
        // "year" is a heading or the one year of the file, and "unit" a heading or the one unit.
        var isOneYear = section.Peek("year") is { } year && (year is double || SettingValues.AsYear(year) is not null);
        var unit = section.Text("unit") is { } text && UnitText.LooksLikeUnit(text) ? text : null;
        var columns = new List<Mapping>();
        foreach (var column in OurColumns)
        {
            var isOneValue = (column == "year" && isOneYear) || (column == "unit" && unit is not null);
            if (!isOneValue && section.Text(column) is { } heading)
            {
                columns.Add(new Mapping(column, [heading]));
            }
        }

        var declared = new Declaration { Columns = columns };
        if (isOneYear && section.Year("year") is { } onlyYear)
        {
            declared = declared with { Set = [new Mapping("year", [$"{onlyYear}"])] };
        }

        var air = section.Text("air");
        return section.Entries.Count > 0 ? new RegisterColumns(declared, air, unit) : null;
    }

    /// <summary>A file with these headings declared for it.</summary>
    public InputFile AppliedTo(InputFile file) =>
        file with
        {
            Declared = file.Declared with { Columns = Declared.Columns, Set = [.. file.Declared.Set, .. Declared.Set] },
        };
}
