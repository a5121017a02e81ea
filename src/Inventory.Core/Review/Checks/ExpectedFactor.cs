using Inventory.Estimation;

namespace Inventory.Review.Checks;

/// <summary>A technology that an emission covers, with its part of all production.</summary>
internal readonly record struct TechnologyShare(string? Technology, double Weight)
{
    /// <summary>The mix of production of which nothing is known.</summary>
    public static TechnologyShare[] AllUnknown => [new(Technology: null, Weight: 1)];
}

/// <summary>
/// The default factor that an implied one is held against, with its 95 % interval. All three are plain ratios.
/// </summary>
/// <param name="Value">The factor.</param>
/// <param name="Lower">The interval's lower bound.</param>
/// <param name="Upper">The interval's upper bound.</param>
/// <param name="Whose">Whose interval it is, for a message.</param>
internal sealed record ExpectedFactor(double Value, double Lower, double Upper, string Whose)
{
    /// <summary>A corrected figure is close to the factor if it is within this many times of it.</summary>
    private const double Close = 3;

    /// <summary>A figure is far off if the slip is at most this many times its distance from the interval.</summary>
    private const double FarOff = 30;

    /// <summary>The ratios between the units of mass that are mistaken for each other.</summary>
    private static readonly double[] Slips = [1e3, 1e6];

    /// <summary>Whether the pollutant's default is a share of PM2.5, and so is compared as one.</summary>
    public static bool IsShare(FactorBook factors, Pollutant pollutant) =>
        factors.FindDefault(technology: null, pollutant)?.Factor.Figure is { IsShareOfPM25: true };

    /// <summary>
    /// The technologies' defaults, weighted by production. A technology without a default takes Tier 1's, and the
    /// result is null if Tier 1 has none either.
    /// </summary>
    public static ExpectedFactor? Of(FactorBook factors, Pollutant pollutant, IEnumerable<TechnologyShare> mix)
    {
        var isShare = IsShare(factors, pollutant);
        Default? DefaultOf(string? technology) => Default.Of(factors.FindDefault(technology, pollutant), isShare);

        var parts = new List<Default>();
        foreach (var share in mix)
        {
            if ((DefaultOf(share.Technology) ?? DefaultOf(technology: null)) is not { } found)
            {
                return null;
            }

            parts.Add(found with { Weight = share.Weight });
        }

        var covered = parts.Sum(part => part.Weight);
        if (covered <= 0)
        {
            return null;
        }

        // Production that emits nothing lowers a factor for a tonne, but not a share of PM2.5.
        var whole = isShare ? covered : 1;
        double Weighted(Func<Default, double> number) =>
            parts.Sum(part => number(part) * (part.Figure.Unit.Scale * part.Weight)) / whole;

        return new ExpectedFactor(
            Weighted(part => part.Figure.Value),
            Weighted(part => part.Interval.Lower),
            Weighted(part => part.Interval.Upper),
            OwnerOf(parts, coversAll: !Tolerance.Above(whole, covered))
        );
    }

    /// <summary>
    /// The power of a thousand that an implied factor outside the interval is about off by, or null where no slip of a
    /// unit would explain it.
    /// </summary>
    public double? Slip(double implied)
    {
        var isAbove = implied > Upper;
        double TimesOff(double expected) => isAbove ? implied / expected : expected / implied;

        var fromValue = TimesOff(Value);
        var fromNearBound = TimesOff(isAbove ? Upper : Lower);
        var fromFarBound = TimesOff(isAbove ? Lower : Upper);
        foreach (var slip in Slips)
        {
            var landsNearFactor = fromValue >= slip / Close && fromValue <= slip * Close;
            var landsInInterval = fromNearBound <= slip && fromFarBound >= slip;
            if (landsNearFactor || (landsInInterval && fromNearBound >= slip / FarOff))
            {
                return slip;
            }
        }

        return null;
    }

    private static string OwnerOf(List<Default> parts, bool coversAll)
    {
        var technology = parts[0].Technology;
        if (!coversAll || parts.Exists(part => part.Technology != technology))
        {
            return "the technologies' weighted";
        }

        return technology is null ? "Tier 1's" : $"{technology} production's";
    }

    /// <summary>A default that can be compared with, and the part of production that it stands for.</summary>
    private readonly record struct Default(string? Technology, FactorValue Figure, Interval Interval, double Weight = 1)
    {
        /// <summary>Null for a key, for a factor without an interval, and for one of the other sort.</summary>
        public static Default? Of(FactorMatch? match, bool isShare)
        {
            if (match?.Factor is not { Figure: { } figure, UsableInterval: { } interval } factor)
            {
                return null;
            }

            return figure.IsShareOfPM25 == isShare ? new Default(factor.Technology, figure, interval) : null;
        }
    }
}
