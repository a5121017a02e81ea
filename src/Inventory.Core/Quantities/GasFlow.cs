namespace Inventory;

/// <summary>A flow of dry gas at 273.15 K and 101.3 kPa.</summary>
public readonly record struct GasFlow
{
    private GasFlow(double value) => Nm3PerHour = FiniteNumber.Checked(value, "flow");

    /// <summary>The flow in Nm³/h.</summary>
    public double Nm3PerHour { get; }

    /// <summary>A flow in Nm³/h.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public static GasFlow FromNm3PerHour(double value) => new(value);
}
