using Inventory.Text;

namespace Inventory.LifeCycle;

/// <summary>The emissions of a unit of fuel or of electricity.</summary>
public readonly record struct Co2ePerEnergy
{
    private Co2ePerEnergy(double value)
    {
        if (value < 0)
        {
            throw new ArgumentOutOfRangeException(nameof(value), value, "The emissions of energy cannot be negative.");
        }

        KilogramsPerGigajoule = Finite.Checked(value);
    }

    /// <summary>Kilograms of CO2e for a gigajoule.</summary>
    public double KilogramsPerGigajoule { get; }

    /// <summary>Grams of CO2e for a kilowatt-hour.</summary>
    public double GramsPerKilowattHour => KilogramsPerGigajoule * 1000 * Energy.FromKilowattHours(1).Gigajoules;

    /// <summary>A coefficient in kilograms of CO2e for a gigajoule.</summary>
    /// <param name="value">A finite number, zero or above.</param>
    /// <exception cref="ArgumentOutOfRangeException">The value is negative, NaN or infinite.</exception>
    public static Co2ePerEnergy FromKilogramsPerGigajoule(double value) => new(value);

    /// <summary>
    /// A coefficient in grams of CO2e for a kilowatt-hour, which is also kilograms for a megawatt-hour.
    /// </summary>
    /// <param name="value">A finite number, zero or above.</param>
    /// <exception cref="ArgumentOutOfRangeException">The value is negative, NaN or infinite.</exception>
    public static Co2ePerEnergy FromGramsPerKilowattHour(double value) =>
        new(value / 1000 / Energy.FromKilowattHours(1).Gigajoules);

    /// <summary>The emissions of a use of energy.</summary>
    public static Co2ePerTonne operator *(EnergyPerTonne use, Co2ePerEnergy coefficient) =>
        Co2ePerTonne.FromTonnesPerTonne(use.GigajoulesPerTonne * coefficient.KilogramsPerGigajoule / 1000);

    /// <summary>The coefficient with its unit.</summary>
    public override string ToString() => $"{Numbers.Format(GramsPerKilowattHour)} g CO2e/kWh";
}
