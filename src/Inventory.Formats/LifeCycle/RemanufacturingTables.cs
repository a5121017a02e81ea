using Inventory.Formats.Output;
using Inventory.LifeCycle;

namespace Inventory.Formats.LifeCycle;

/// <summary>The remanufacturing model's results and inputs as tables.</summary>
internal static class RemanufacturingTables
{
    /// <summary>The energies, then the releases: in Btu and lb for a short ton, or in GJ and kg for a tonne.</summary>
    public static OutputTable Savings(RemanufacturedMaterial material, bool metric) =>
        new(
            ["item", "virgin", "recycled", "saving_per_product", "saving_per_input", "unit"],
            metric ? MetricRows(material) : CustomaryRows(material)
        );

    /// <summary>Every value in force, as a data file has them.</summary>
    public static OutputTable Inputs(RemanufacturingSheet sheet) =>
        new(
            ["material", "kind", "item", "route", "value", "unit", "reference"],
            sheet.Rows.Select(row =>
                new Field[]
                {
                    sheet.Material,
                    row.Kind.Id(),
                    row.Item,
                    row.Route?.Id(),
                    row.Value,
                    row.Unit.Symbol,
                    row.Source.ToString(),
                }
            )
        );

    private static List<Field[]> MetricRows(RemanufacturedMaterial material) =>
        [
            .. material.EnergySavings().Select(saving => Row(saving, energy => energy.GigajoulesPerTonne, "GJ/t")),
            .. material.ReleaseSavings().Select(saving => Row(saving, mass => mass.KilogramsPerTonne, "kg/t")),
        ];

    private static List<Field[]> CustomaryRows(RemanufacturedMaterial material) =>
        [
            .. material.EnergySavings().Select(saving => Row(saving, energy => energy.BtuPerShortTon, "Btu/short ton")),
            .. material.ReleaseSavings().Select(saving => Row(saving, mass => mass.PoundsPerShortTon, "lb/short ton")),
        ];

    private static Field[] Row<T>(Saving<T> saving, Func<T, double> number, string unit) =>
        [
            saving.Item,
            number(saving.Virgin),
            number(saving.Recycled),
            number(saving.PerProduct),
            number(saving.PerInput),
            unit,
        ];
}
