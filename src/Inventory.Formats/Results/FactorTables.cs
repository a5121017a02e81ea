using Inventory.Formats.Output;

namespace Inventory.Formats.Results;

/// <summary>A factor set as tables.</summary>
internal static class FactorTables
{
    /// <summary>Factors, keys and efficiencies in one table. A row with a device is an efficiency.</summary>
    public static OutputTable All(FactorSet set) =>
        new(
            ["table", "technology", "device", "pollutant", "value", "notation", "unit", "lower", "upper", "reference"],
            set.Factors.Select(FullRow).Concat(set.Efficiencies.Select(FullRow))
        );

    /// <summary>The factors that are numbers, for people.</summary>
    public static OutputTable Factors(IEnumerable<Factor> factors) =>
        new(
            ["pollutant", "value", "unit", "lower", "upper", "reference"],
            factors.Where(factor => NumberOf(factor) is not null).Select(ShortRow)
        );

    /// <summary>Efficiencies, for people.</summary>
    public static OutputTable Devices(IEnumerable<DeviceEfficiency> efficiencies) =>
        new(["device", "removes", "%", "lower", "upper", "reference"], efficiencies.Select(ShortRow));

    private static Field[] FullRow(Factor factor) =>
        [
            factor.Source.Name,
            factor.Technology,
            Field.Empty,
            factor.Pollutant.Id,
            NumberOf(factor)?.Value,
            factor.Value.Key?.ToString(),
            NumberOf(factor)?.Unit.Symbol,
            factor.Interval?.Lower,
            factor.Interval?.Upper,
            factor.Reference,
        ];

    private static Field[] FullRow(DeviceEfficiency row) =>
        [
            row.Source.Name,
            Field.Empty,
            row.Device,
            row.TargetName,
            row.Efficiency.Percent,
            Field.Empty,
            "%",
            row.Lower?.Percent,
            row.Upper?.Percent,
            row.Reference,
        ];

    private static Field[] ShortRow(Factor factor) =>
        [
            factor.Pollutant.Id,
            NumberOf(factor)?.Value,
            NumberOf(factor)?.Unit.Symbol,
            factor.Interval?.Lower,
            factor.Interval?.Upper,
            factor.Reference,
        ];

    private static Field[] ShortRow(DeviceEfficiency row) =>
        [row.Device, row.TargetName, row.Efficiency.Percent, row.Lower?.Percent, row.Upper?.Percent, row.Reference];

    private static FactorValue? NumberOf(Factor factor) => factor.Value.Value as FactorValue;
}
