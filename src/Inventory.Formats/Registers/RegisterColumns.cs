using Inventory.Formats.Projects;
using Inventory.Formats.Settings;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;

namespace Inventory.Formats.Registers;

/// <summary>The <c>[columns]</c> setting: another register's heading for each of our columns.</summary>
internal sealed record RegisterColumns(
    string? Facility,
    string? Year,
    string? Pollutant,
    string? Amount,
    string? Unit,
    string? Medium,
    string? Air,
    int? FixedYear
)
{
    /// <summary>The setting, or null where there is none.</summary>
    public static RegisterColumns? Read(SettingsSection section)
    {
        var isFixed = section.Peek("year") is double;
        var columns = new RegisterColumns(
            section.Text("facility"),
            isFixed ? null : section.Text("year"),
            section.Text("pollutant"),
            section.Text("amount"),
            section.Text("unit"),
            section.Text("medium"),
            section.Text("air"),
            isFixed ? section.Year("year") : null
        );
        return section.Keys.Any() ? columns : null;
    }

    public RegisterLayout ToLayout()
    {
        static Column? Named(string? heading, Holds holds = Holds.Text) =>
            heading is null ? null : new Column(heading, holds);

        // "unit" is either the heading of a column of units, or the one unit of the whole register.
        var isUnit = Unit is not null && UnitText.LooksLikeUnit(Unit);
        var (unit, medium) = (isUnit ? null : Named(Unit), Named(Medium));
        var layout = new RegisterLayout(
            Named(Facility) ?? CommonColumns.Facility,
            FixedYear is null ? Named(Year, Holds.Year) ?? CommonColumns.Year : null,
            Named(Pollutant) ?? CommonColumns.Pollutant,
            new Column(Amount ?? "amount", Holds.Amount)
        );
        return layout with
        {
            Unit = unit ?? layout.Unit,
            AssumedUnit = isUnit ? Unit : null,
            Medium = medium ?? layout.Medium,
            Air = Air,
            FixedYear = FixedYear,
            AlsoRequired = [.. new[] { unit, medium }.OfType<Column>()],
            IsMapped = true,
        };
    }
}
