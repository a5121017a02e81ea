namespace Inventory.Uncertainty.Model;

/// <summary>Adds independent effects in quadrature, each side by itself, and ranks them.</summary>
internal sealed class Quadrature
{
    private const int MostDrivers = 10;

    /// <summary>Up to this part of a figure, a difference is only rounding.</summary>
    private const double Rounding = 1e-12;

    /// <summary>
    /// Inputs fail an assumption for the whole figure only if they make up more than this part of a side's squares.
    /// </summary>
    private const double MaterialPart = 0.05;

    private readonly double value;
    private readonly List<Effect> effects;

    /// <summary>The largest effect. Squares are taken in this unit, so that none overflows or vanishes.</summary>
    private readonly double unit;

    private readonly double squaresDown;
    private readonly double squaresUp;

    /// <param name="value">The figure.</param>
    /// <param name="allEffects">The effect of each deviate on it.</param>
    public Quadrature(double value, List<Effect> allEffects)
    {
        this.value = value;
        effects = allEffects.FindAll(effect => effect.Largest > value * Rounding);
        unit = effects.Count == 0 ? 1 : effects.Max(effect => effect.Largest);
        squaresDown = effects.Sum(effect => Square(effect.Down));
        squaresUp = effects.Sum(effect => Square(effect.Up));
    }

    public Interval Bounds =>
        new(UncutLower > value * Rounding ? UncutLower : 0, value + (unit * Math.Sqrt(squaresUp)));

    private double UncutLower => value - (unit * Math.Sqrt(squaresDown));

    public IEnumerable<string> FailedAssumptions()
    {
        if (AreMaterial(effects.FindAll(effect => effect.IsWide)))
        {
            yield return "an input is wider than ±60 %";
        }

        if (AreMaterial(effects.FindAll(effect => effect.IsSkewed)))
        {
            yield return "an input is skewed";
        }

        if (UncutLower < -value * Rounding)
        {
            yield return "the lower bound is cut at zero";
        }
    }

    /// <summary>
    /// The largest effects first. Shares are compared in single precision, so that the name and not the last bit
    /// decides between equal ones.
    /// </summary>
    public IEnumerable<Driver> Drivers() =>
        effects
            .OrderByDescending(effect => (float)Share(effect))
            .ThenBy(effect => effect.Name, StringComparer.Ordinal)
            .ThenBy(effect => effect.First.Year ?? 0)
            .Take(MostDrivers)
            .Select(effect => new Driver(
                effect.Name,
                effect.First.Kind,
                effect.First.Year,
                Fraction.FromRatio(Share(effect)),
                effect.UsesDefault
            ));

    private bool AreMaterial(List<Effect> some) =>
        some.Sum(effect => Square(effect.Down)) > MaterialPart * squaresDown
        || some.Sum(effect => Square(effect.Up)) > MaterialPart * squaresUp;

    private double Share(Effect effect) => (Square(effect.Down) + Square(effect.Up)) / (squaresDown + squaresUp);

    private double Square(double move) => move / unit * (move / unit);
}
