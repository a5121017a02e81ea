using Inventory.Data;

namespace Inventory.LifeCycle.Models;

/// <summary>
/// Reads the <c>value</c> of a publication's row by its <c>unit</c>. A unit of another kind is a bug in the table.
/// </summary>
internal static class PrintedValues
{
    public static Co2ePerTonne Emissions(this EmbeddedRow row)
    {
        var unit = FactorUnit.All.FirstOrDefault(unit => unit.Symbol == row["unit"]) ?? throw Unfit(row);
        return unit.Read(row.Number("value"));
    }

    public static EnergyPerTonne EnergyUse(this EmbeddedRow row) =>
        row["unit"] == "MMBtu/short ton"
            ? EnergyPerTonne.FromBtuPerShortTon(row.Number("value") * 1e6)
            : EnergyPerTonne.FromGigajoulesPerTonne(row.In("GJ/t"));

    public static Co2ePerEnergy Coefficient(this EmbeddedRow row) =>
        row["unit"] switch
        {
            "g CO2e/kWh" => Co2ePerEnergy.FromGramsPerKilowattHour(row.Number("value")),
            "t C/MMBtu" => Co2ePerEnergy.FromKilogramsPerGigajoule(
                row.Number("value") * 1000 * Co2e.PerCarbon / Energy.FromBtu(1e6).Gigajoules
            ),
            _ => Co2ePerEnergy.FromKilogramsPerGigajoule(row.In("kg CO2e/GJ")),
        };

    public static double Ratio(this EmbeddedRow row) =>
        row["unit"] is "t/t" or "part" ? row.Number("value") : row.In("%") / 100;

    public static double In(this EmbeddedRow row, string unit) =>
        row["unit"] == unit ? row.Number("value") : throw Unfit(row);

    private static InvalidOperationException Unfit(EmbeddedRow row) =>
        new($"A value from {row["table"]} cannot be in {row["unit"]}.");
}
