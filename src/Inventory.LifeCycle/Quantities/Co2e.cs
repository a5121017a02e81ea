using Inventory.Text;

namespace Inventory.LifeCycle;

/// <summary>
/// Greenhouse gases as a mass of carbon dioxide equivalent. It is negative where emissions are avoided.
/// </summary>
public readonly record struct Co2e
{
    /// <summary>The mass of carbon dioxide that holds a unit mass of carbon.</summary>
    internal const double PerCarbon = 44.0 / 12;

    private Co2e(double tonnes) => Tonnes = Finite.Checked(tonnes);

    /// <summary>Metric tonnes of CO2e.</summary>
    public double Tonnes { get; }

    /// <summary>An amount in metric tonnes of CO2e.</summary>
    /// <param name="value">Any finite number. It may be negative.</param>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public static Co2e FromTonnes(double value) => new(value);

    /// <summary>The sum of two amounts.</summary>
    public static Co2e operator +(Co2e left, Co2e right) => new(left.Tonnes + right.Tonnes);

    /// <summary>The difference of two amounts. It is exactly 0 if they differ only by rounding.</summary>
    public static Co2e operator -(Co2e left, Co2e right) => new(Finite.Difference(left.Tonnes, right.Tonnes));

    /// <summary>The amount with its unit.</summary>
    public override string ToString() => $"{Numbers.Format(Tonnes)} t CO2e";
}
