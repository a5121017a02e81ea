using Inventory.Tables.Files;
using Inventory.Tables.Parsing;

namespace Inventory.Formats.Settings;

/// <summary>The <c>[columns]</c> setting: one declaration for every file of releases that has its headings.</summary>
/// <param name="Declared">What it declares.</param>
/// <param name="Air">The register's word for air. Every other word is then another medium.</param>
/// <param name="Unit">The unit of the figures for which the file gives none.</param>
internal sealed record RegisterColumns(Declaration Declared, string? Air, string? Unit)
{
    /// <summary>The setting, or null where there is none.</summary>
    public static RegisterColumns? Read(SettingsSection section)
    {
        Mapping[] Heading(string name) => section.Text(name) is { } heading ? [new Mapping(name, [heading])] : [];

        // "year" is a heading or the one year of the file, and "unit" a heading or the one unit.
        var isOneYear =
            section.Peek("year") is { } year && YearText.Parse(SettingsSection.AsText(year)) is not null
            || section.Peek("year") is double;
        var unit = section.Text("unit") is { } text && UnitText.LooksLikeUnit(text) ? text : null;
        var declared = new Declaration
        {
            Columns =
            [
                .. Heading("facility"),
                .. isOneYear ? [] : Heading("year"),
                .. Heading("pollutant"),
                .. Heading("amount"),
                .. unit is null ? Heading("unit") : [],
                .. Heading("medium"),
            ],
            Set = isOneYear && section.Year("year") is { } only ? [new Mapping("year", [$"{only}"])] : [],
        };
        var air = section.Text("air");
        return section.Keys.Any() ? new RegisterColumns(declared, air, unit) : null;
    }

    /// <summary>A file with these headings declared for it.</summary>
    public InputFile AppliedTo(InputFile file) =>
        file with
        {
            Declared = file.Declared with { Columns = Declared.Columns, Set = [.. file.Declared.Set, .. Declared.Set] },
        };
}
