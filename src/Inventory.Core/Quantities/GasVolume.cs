using Inventory.Text;

namespace Inventory;

/// <summary>A volume of dry gas at 273.15 K and 101.3 kPa.</summary>
public readonly record struct GasVolume
{
    private GasVolume(double nm3) => Nm3 = FiniteNumber.Checked(nm3, "volume");

    /// <summary>The volume in Nm³.</summary>
    public double Nm3 { get; }

    /// <summary>A volume in Nm³.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public static GasVolume FromNm3(double value) => new(value);

    /// <summary>The volume in Nm³, with its unit.</summary>
    public override string ToString() => $"{Numbers.Format(Nm3)} Nm³";
}
