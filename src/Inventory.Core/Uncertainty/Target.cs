using Inventory.Text;
using Inventory.Tracing;

namespace Inventory.Uncertainty;

/// <summary>A figure whose interval is wanted: a cell, or the ratio of a cell to that of the base year.</summary>
internal sealed record Target(int Year, Pollutant Pollutant, Term Term, int? BaseYear = null)
{
    /// <summary>The significant digits of a Monte Carlo result.</summary>
    public const int SampledDigits = 4;

    /// <summary>Stands for a bound that has overflowed, so that it can still be written.</summary>
    private const double Largest = 1e300;

    /// <summary>The figure in the unit that it is shown in, from intervals in the units of the trace.</summary>
    public UncertainFigure ToFigure(Interval propagated, Interval sampled) =>
        new(
            Year,
            Pollutant,
            Shown(Term.Base),
            new Interval(Shown(propagated.Lower), Shown(propagated.Upper)),
            new Interval(Sampled(sampled.Lower), Sampled(sampled.Upper))
        )
        {
            BaseYear = BaseYear,
        };

    /// <summary>
    /// A bound to four digits. Rounding neither gives an exact figure a width, nor moves a bound past the figure.
    /// </summary>
    public static double Rounded(double bound, double value)
    {
        var rounded = Numbers.Round(bound, SampledDigits);
        var staysOnItsSide = (bound < value) == (rounded < value);
        return bound != value && staysOnItsSide ? rounded : value;
    }

    private static double PercentChange(double ratio) => Tolerance.Same(ratio, 1) ? 0 : (ratio - 1) * 100;

    private double Shown(double inBaseUnits)
    {
        var shown = BaseYear is null ? inBaseUnits / Pollutant.Unit.Scale : PercentChange(inBaseUnits);

        // Math.Min would let NaN through.
        return shown < Largest ? shown : Largest;
    }

    private double Sampled(double bound)
    {
        var value = Shown(Term.Base);
        var isExact = double.IsFinite(bound) && Tolerance.Same(bound, Term.Base);
        return isExact ? value : Rounded(Shown(bound), value);
    }
}
