using Inventory.Text;

namespace Inventory.Uncertainty;

/// <summary>
/// A figure that rests on confidential production, as it may be published. The shares of its drivers would show how
/// production is split among plants, and so would the later digits of its bounds.
/// </summary>
internal static class PublicFigure
{
    private const int Digits = 2;

    /// <summary>The trend of an emission that falls to nothing, in percent.</summary>
    private const double LowestTrend = -100;

    public static UncertainFigure Of(UncertainFigure figure)
    {
        var value = figure.Value;
        var floor = figure.IsTrend ? LowestTrend : 0;

        // A bound is rounded by its distance from the figure or from the floor, whichever is nearer. Otherwise a small
        // lower bound could become zero.
        double Blurred(double bound) =>
            bound - floor < Math.Abs(bound - value)
                ? floor + Numbers.Round(bound - floor, Digits)
                : value + Numbers.Round(bound - value, Digits);
        double Sampled(double bound) => Target.Rounded(Blurred(bound), value);

        return figure with
        {
            ErrorPropagation = new Interval(
                Blurred(figure.ErrorPropagation.Lower),
                Blurred(figure.ErrorPropagation.Upper)
            ),
            MonteCarlo = new Interval(Sampled(figure.MonteCarlo.Lower), Sampled(figure.MonteCarlo.Upper)),
            Drivers = [],
            OtherCaveats =
            [
                .. figure.OtherCaveats,
                "production is confidential, so the bounds are rounded and the drivers withheld",
            ],
        };
    }
}
