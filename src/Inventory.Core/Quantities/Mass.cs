using Inventory.Text;

namespace Inventory;

/// <summary>A mass of product or of pollutant. For PCDD/F it is the mass of toxic equivalent (I-TEQ).</summary>
/// <remarks>A mass is always finite. It may be negative, as a difference can be.</remarks>
/// <example>
/// <code>
/// Mass lead = Mass.FromKilograms(250) + Mass.From(100, Unit.Pound);
/// double kilograms = lead.In(Unit.Kilogram); // 295.359237
/// </code>
/// </example>
public readonly record struct Mass
{
    private Mass(double grams) => Grams = FiniteNumber.Checked(grams, "mass");

    /// <summary>No mass.</summary>
    public static Mass Zero => default;

    /// <summary>The mass in grams.</summary>
    public double Grams { get; }

    /// <summary>The mass in metric tonnes.</summary>
    public double Tonnes => Grams / 1e6;

    /// <summary>A mass in grams.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public static Mass FromGrams(double value) => new(value);

    /// <summary>A mass in kilograms.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public static Mass FromKilograms(double value) => From(value, Unit.Kilogram);

    /// <summary>A mass in metric tonnes (Mg).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public static Mass FromTonnes(double value) => From(value, Unit.Tonne);

    /// <summary>A mass in kilotonnes (Gg).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public static Mass FromKilotonnes(double value) => From(value, Unit.Kilotonne);

    /// <summary>A mass in any unit of mass.</summary>
    /// <exception cref="ArgumentException">The unit is not one of mass, or the value is not finite.</exception>
    public static Mass From(double value, Unit unit) => new(value * ScaleOf(unit));

    /// <summary>The sum of two masses.</summary>
    public static Mass operator +(Mass left, Mass right) => new(left.Grams + right.Grams);

    /// <summary>The difference of two masses, which may be negative.</summary>
    public static Mass operator -(Mass left, Mass right) => new(left.Grams - right.Grams);

    /// <summary>A multiple of a mass.</summary>
    public static Mass operator *(Mass mass, double times) => new(mass.Grams * times);

    /// <summary>The number of <paramref name="unit"/> in this mass.</summary>
    /// <exception cref="ArgumentException">The unit is not one of mass.</exception>
    public double In(Unit unit) => Grams / ScaleOf(unit);

    /// <summary>The mass in tonnes, with its unit.</summary>
    public override string ToString() => $"{Numbers.Format(Tonnes)} t";

    private static double ScaleOf(Unit unit)
    {
        ArgumentNullException.ThrowIfNull(unit);
        return unit.ScaleAs(Dimension.OfMass, "mass");
    }
}
