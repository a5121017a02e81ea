using Inventory.Tables;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;

namespace Inventory.Formats.SharedColumns;

/// <summary>Reads the gas that a site releases in a year.</summary>
internal static class GasVolumeCells
{
    private static readonly string[] Volumes = ["Nm³", "m³N"];
    private static readonly string[] PerYear = ["", "/a", "/y", "/yr", "/year", " a year", " per year"];

    private static readonly VolumeUnit[] Units =
    [
        VolumeUnit.Of(1, ""),
        VolumeUnit.Of(1e3, "1000 ", "thousand ", "10³ "),
        VolumeUnit.Of(1e6, "million ", "mio ", "10^6 ", "10⁶ "),
    ];

    public static Column Column { get; } =
        new("gas_volume", Holds.Amount, "flue gas volume", "waste gas volume") { IsIncidental = true, IsPasted = true };

    /// <summary>The row's volume, or null. Release 1.0.0 passed over the column, so a fault in it is a warning.</summary>
    public static GasVolume? Read(Table table) => table.Has(Column) ? table.Leniently(() => ReadStrictly(table)) : null;

    private static GasVolume? ReadStrictly(Table table)
    {
        var written = table.Units.Over(Column) ?? NumberText.Parse(table.Text(Column))?.Suffix ?? "";
        var unit = Array.Find(Units, unit => unit.Spellings.Any(its => Declaration.AreSame(its, written))) ?? Units[0];
        return table.Number(Column, unit.Spellings) is { } value ? GasVolume.FromNm3(value * unit.Nm3) : null;
    }

    private sealed record VolumeUnit(double Nm3, string[] Spellings)
    {
        public static VolumeUnit Of(double nm3, params string[] multiples) =>
            new(
                nm3,
                [
                    .. from multiple in multiples
                    from volume in Volumes
                    from time in PerYear
                    select multiple + volume + time,
                ]
            );
    }
}
