using Inventory.Reports.Language;
using Inventory.Text;
using Inventory.Uncertainty;

namespace Inventory.Reports.Workings;

/// <summary>Says in a derivation how uncertain its result is.</summary>
internal static class IntervalText
{
    private const int Digits = 4;
    private const int MostDrivers = 3;
    private const double LeastDriverPercent = 1;

    /// <summary>The bounds by both approaches, what widens them most, and what limits them.</summary>
    public static string Of(UncertainFigure figure) => string.Join(' ', Sentences(figure));

    /// <summary>A driver's share of the variance, in whole percent.</summary>
    public static string Share(Driver driver) => Printed.Percent(Math.Round(driver.Share.Percent));

    private static IEnumerable<string> Sentences(UncertainFigure figure)
    {
        string Bounds(Interval bounds) => $"{Printed.PlainRange(bounds.Lower, bounds.Upper, Digits)} {figure.Unit}";
        yield return $"The 95 % interval is {Bounds(figure.MonteCarlo)} by Monte Carlo, "
            + $"and {Bounds(figure.ErrorPropagation)} by error propagation.";

        var drivers = figure.Drivers.Take(MostDrivers).Where(its => its.Share.Percent >= LeastDriverPercent).ToList();
        if (drivers.Count > 0)
        {
            var shares = drivers.Select(driver => $"{Wording.Short(driver.Name)} ({Share(driver)})");
            yield return $"The largest shares of the variance: {string.Join("; ", shares)}.";
        }

        foreach (var caveat in figure.Caveats)
        {
            yield return $"{Prose.Capital(caveat)}.";
        }
    }
}
