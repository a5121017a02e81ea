using Inventory.Text;

namespace Inventory;

/// <summary>A share, an efficiency or a relative uncertainty. The factories keep 0.9 and 90 % apart.</summary>
public readonly record struct Fraction
{
    private Fraction(double ratio)
    {
        if (!double.IsFinite(ratio) || ratio < 0)
        {
            throw new ArgumentOutOfRangeException(nameof(ratio), ratio, "A fraction must be finite and not negative.");
        }

        Ratio = ratio;
    }

    /// <summary>The fraction where 1 is the whole.</summary>
    public double Ratio { get; }

    /// <summary>The fraction where 100 is the whole.</summary>
    public double Percent => Ratio * 100;

    /// <summary>A fraction where 1 is the whole.</summary>
    /// <param name="ratio">Zero or above. It may exceed 1, as an uncertainty can.</param>
    /// <exception cref="ArgumentOutOfRangeException">The value is negative, NaN or infinite.</exception>
    public static Fraction FromRatio(double ratio) => new(ratio);

    /// <summary>A fraction where 100 is the whole.</summary>
    /// <param name="percent">Zero or above. It may exceed 100, as an uncertainty can.</param>
    /// <exception cref="ArgumentOutOfRangeException">The value is negative, NaN or infinite.</exception>
    public static Fraction FromPercent(double percent) => new(percent / 100);

    /// <summary>The fraction in percent, such as "90 %".</summary>
    public override string ToString() => $"{Numbers.Format(Percent)} %";
}
