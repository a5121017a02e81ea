namespace Inventory.Uncertainty.Model;

/// <summary>Adds independent effects in quadrature, each side by itself, and ranks them.</summary>
internal static class Quadrature
{
    private const int MostDrivers = 10;
    private const double Rounding = 1e-12;

    /// <summary>
    /// An input fails an assumption for the whole figure only if such inputs make this part of a side's squares.
    /// </summary>
    private const double Material = 0.05;

    public static void Combine(double value, List<Effect> effects, Propagated result)
    {
        effects.RemoveAll(effect => Math.Max(effect.Down, effect.Up) <= value * Rounding);

        // In units of the largest effect, so that no square overflows or vanishes.
        var unit = effects.Count == 0 ? 1 : effects.Max(effect => Math.Max(effect.Down, effect.Up));
        double Square(double move) => move / unit * (move / unit);
        var (down, up) = (effects.Sum(effect => Square(effect.Down)), effects.Sum(effect => Square(effect.Up)));
        var lower = value - (unit * Math.Sqrt(down));
        result.Bounds = new Interval(lower > value * Rounding ? lower : 0, value + (unit * Math.Sqrt(up)));

        bool Matter(List<Effect> some) =>
            some.Sum(effect => Square(effect.Down)) > Material * down
            || some.Sum(effect => Square(effect.Up)) > Material * up;
        if (Matter(effects.FindAll(effect => effect.IsWide)))
        {
            result.FailedAssumptions.Add("an input is wider than ±60 %");
        }

        if (Matter(effects.FindAll(effect => effect.IsSkewed)))
        {
            result.FailedAssumptions.Add("an input is skewed");
        }

        if (lower < -value * Rounding)
        {
            result.FailedAssumptions.Add("the lower bound is cut at zero");
        }

        // Rounded, so that the name and not the last bit decides between equal shares.
        double Share(Effect effect) => (Square(effect.Down) + Square(effect.Up)) / (down + up);
        result.Drivers.AddRange(
            effects
                .OrderByDescending(effect => (float)Share(effect))
                .ThenBy(effect => Graph.NameOf(effect.First), StringComparer.Ordinal)
                .ThenBy(effect => effect.First.Year ?? 0)
                .Take(MostDrivers)
                .Select(effect => new Driver(
                    Graph.NameOf(effect.First),
                    effect.First.Kind,
                    effect.First.Year,
                    Fraction.FromRatio(Share(effect)),
                    effect.UsesDefault
                ))
        );
    }
}
