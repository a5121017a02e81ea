using Inventory.Formats.Output;

namespace Inventory.Formats.Results;

/// <summary>A factor set as tables.</summary>
internal static class FactorTables
{
    /// <summary>Factors, keys and efficiencies in one table. A row with a device is an efficiency.</summary>
    public static OutputTable All(FactorSet set) =>
        new(
            ["table", "technology", "device", "pollutant", "value", "notation", "unit", "lower", "upper", "reference"],
            set.Factors.Select(f =>
                    new Field[]
                    {
                        f.Source.Name,
                        f.Technology,
                        Field.Empty,
                        f.Pollutant.Id,
                        Number(f)?.Value,
                        f.Value.IsT1 ? f.Value.AsT1.ToString() : null,
                        Number(f)?.Unit.Symbol,
                        f.Interval?.Lower,
                        f.Interval?.Upper,
                        f.Reference,
                    }
                )
                .Concat(
                    set.Efficiencies.Select(d =>
                        new Field[]
                        {
                            d.Source.Name,
                            Field.Empty,
                            d.Device,
                            d.TargetName,
                            d.Efficiency.Percent,
                            Field.Empty,
                            "%",
                            d.Lower?.Percent,
                            d.Upper?.Percent,
                            d.Reference,
                        }
                    )
                )
        );

    /// <summary>The factors that are numbers, for people.</summary>
    public static OutputTable Factors(IEnumerable<Factor> factors) =>
        new(
            ["pollutant", "value", "unit", "lower", "upper", "reference"],
            factors
                .Where(f => f.Value.IsT0)
                .Select(f =>
                    new Field[]
                    {
                        f.Pollutant.Id,
                        f.Value.AsT0.Value,
                        f.Value.AsT0.Unit.Symbol,
                        f.Interval?.Lower,
                        f.Interval?.Upper,
                        f.Reference,
                    }
                )
        );

    /// <summary>Efficiencies, for people.</summary>
    public static OutputTable Devices(IEnumerable<DeviceEfficiency> rows) =>
        new(
            ["device", "removes", "%", "lower", "upper", "reference"],
            rows.Select(d =>
                new Field[]
                {
                    d.Device,
                    d.TargetName,
                    d.Efficiency.Percent,
                    d.Lower?.Percent,
                    d.Upper?.Percent,
                    d.Reference,
                }
            )
        );

    private static FactorValue? Number(Factor factor) => factor.Value.Value as FactorValue;
}
