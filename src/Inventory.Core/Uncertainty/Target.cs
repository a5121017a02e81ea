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
    public UncertainFigure ToFigure(Interval propagated, Interval sampled) => new(
        Year,
        Pollutant,
        Shown(Term.Base),
        new Interval(Shown(propagated.Lower), Shown(propagated.Upper)),
        new Interval(Rounded(sampled.Lower), Rounded(sampled.Upper)))
    {
        BaseYear = BaseYear,
    };

    private double Shown(double inBaseUnits)
    {
        var shown = BaseYear is null ? inBaseUnits / Pollutant.Unit.Scale : Tolerance.Same(inBaseUnits, 1) ? 0 : (inBaseUnits - 1) * 100;
        return shown < Largest ? shown : Largest;
    }

    // Rounding must not give an exact figure a width, nor move a bound past the figure.
    private double Rounded(double bound)
    {
        var (value, exact) = (Shown(Term.Base), Shown(bound));
        var rounded = Numbers.Round(exact, SampledDigits);
        return (double.IsFinite(bound) && Tolerance.Same(bound, Term.Base)) || (exact < value) != (rounded < value) ? value : rounded;
    }
}
