using Inventory.Text;

namespace Inventory.LifeCycle;

/// <summary>A mass released or used for a mass of material. It is negative where a release is avoided.</summary>
public readonly record struct MassPerTonne
{
    private MassPerTonne(double value) => KilogramsPerTonne = Finite.Checked(value);

    /// <summary>Kilograms for a metric tonne.</summary>
    public double KilogramsPerTonne { get; }

    /// <summary>Pounds for a short ton, which is 2,000 lb.</summary>
    public double PoundsPerShortTon => KilogramsPerTonne * 2;

    /// <summary>A ratio in kilograms for a metric tonne.</summary>
    /// <param name="value">Any finite number. It may be negative.</param>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public static MassPerTonne FromKilogramsPerTonne(double value) => new(value);

    /// <summary>A ratio in pounds for a short ton.</summary>
    /// <param name="value">Any finite number. It may be negative.</param>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public static MassPerTonne FromPoundsPerShortTon(double value) => new(value / 2);

    /// <summary>The ratio with its unit.</summary>
    public override string ToString() => $"{Numbers.Format(KilogramsPerTonne)} kg/t";
}
