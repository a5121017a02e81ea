using Inventory.Text;

namespace Inventory;

/// <summary>A mass of pollutant in a normal cubic metre of gas: dry, at 273.15 K and 101.3 kPa.</summary>
public readonly record struct Concentration
{
    private Concentration(double milligrams) => MilligramsPerNm3 = FiniteNumber.Checked(milligrams, "concentration");

    /// <summary>The concentration in mg/Nm³.</summary>
    public double MilligramsPerNm3 { get; }

    /// <summary>A concentration in mg/Nm³.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public static Concentration FromMilligramsPerNm3(double value) => new(value);

    /// <summary>The concentration that a normal cubic metre holding <paramref name="mass"/> has.</summary>
    public static Concentration PerNm3(Mass mass) => new(mass.Grams * 1e3);

    /// <summary>The concentration in mg/Nm³, with its unit.</summary>
    public override string ToString() => $"{Numbers.Format(MilligramsPerNm3)} mg/Nm³";
}
