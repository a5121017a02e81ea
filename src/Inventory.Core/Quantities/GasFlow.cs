namespace Inventory;

/// <summary>A flow of dry gas at 273.15 K and 101.3 kPa.</summary>
public readonly record struct GasFlow
{
    private GasFlow(double value) =>
        Nm3PerHour = double.IsFinite(value)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, "A flow must be finite.");

    /// <summary>The flow in Nm³/h.</summary>
    public double Nm3PerHour { get; }

    /// <summary>A flow in Nm³/h.</summary>
    public static GasFlow FromNm3PerHour(double value) => new(value);
}
