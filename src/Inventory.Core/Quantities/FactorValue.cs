using Inventory.Text;

namespace Inventory;

/// <summary>
/// The number of an emission factor, with its unit: a mass for a mass of copper, or a share of PM2.5.
/// </summary>
public sealed record FactorValue
{
    private FactorValue(double value, Unit unit)
    {
        ArgumentNullException.ThrowIfNull(unit);
        unit.Require(Dimension.None, "mass per mass");
        Value = FiniteNumber.Checked(value, "factor");
        Unit = unit;
    }

    /// <summary>The number, in <see cref="Unit"/>.</summary>
    public double Value { get; }

    /// <summary>The unit in which the factor was given.</summary>
    public Unit Unit { get; }

    /// <summary>Whether this is a share of PM2.5, as black carbon's factor usually is.</summary>
    public bool IsShareOfPM25 => Unit == Unit.PercentOfPM25;

    /// <summary>A factor in g/t, which is the Guidebook's g/Mg.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public static FactorValue FromGramsPerTonne(double value) => new(value, Unit.GramPerTonne);

    /// <summary>A factor in µg/t, or µg I-TEQ/t for PCDD/F.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public static FactorValue FromMicrogramsPerTonne(double value) => new(value, Unit.MicrogramPerTonne);

    /// <summary>A black carbon factor in percent of PM2.5.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public static FactorValue FromPercentOfPM25(double value) => new(value, Unit.PercentOfPM25);

    /// <summary>A factor in any ratio of masses, such as <c>Unit.Kilogram.Per(Unit.Tonne)</c>.</summary>
    /// <exception cref="ArgumentException">The unit is not a ratio of masses, or the value is not finite.</exception>
    public static FactorValue From(double value, Unit unit) => new(value, unit);

    /// <summary>The number and its unit.</summary>
    public override string ToString() => $"{Numbers.Format(Value)} {Unit}";
}
