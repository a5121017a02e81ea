using Inventory.Tables;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;

namespace Inventory.Formats.SharedColumns;

/// <summary>A unit of the flow of normal gas.</summary>
/// <param name="Nm3PerHour">Its size.</param>
/// <param name="Spellings">How it is written, the usual way first.</param>
internal sealed record FlowUnit(double Nm3PerHour, params string[] Spellings)
{
    private static readonly FlowUnit Usual = new(1, "Nm³/h", "m³N/h", "Nm³/hr", "Nm³ per hour");

    private static readonly FlowUnit[] Others =
    [
        new(60, "Nm³/min", "m³N/min", "Nm³ per minute"),
        new(3600, "Nm³/s", "m³N/s", "Nm³/sec", "Nm³ per second"),
        new(1000, "1000 Nm³/h", "1000 m³N/h", "thousand Nm³/h", "10³ Nm³/h", "kNm³/h"),
    ];

    /// <summary>The unit with this spelling, or null. A flow for which none is given is in Nm³/h.</summary>
    public static FlowUnit? Find(string? written) =>
        written is null ? Usual : Others.Prepend(Usual).FirstOrDefault(unit => unit.IsWrittenAs(written));

    /// <summary>The current row's flow, which must be given. It is null after an error.</summary>
    public static GasFlow? Read(Table table, Column column)
    {
        var written = table.Units.Over(column) ?? NumberText.Parse(table.Text(column))?.Suffix ?? "";
        var unit = Find(written) ?? Usual;
        var value = table.Number(column, unit.Spellings, required: true);
        return value is null ? null : GasFlow.FromNm3PerHour(value.Value * unit.Nm3PerHour);
    }

    private bool IsWrittenAs(string text) =>
        Array.Exists(Spellings, spelling =>
            Declaration.AreSame(spelling, text) || Declaration.AreSame($"{spelling} dry", text)
        );
}
