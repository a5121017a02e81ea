using Inventory.Estimation;

namespace Inventory.Review.Checks;

/// <summary>
/// The default factor that an implied one is held against, with its 95 % interval. All three are plain ratios.
/// </summary>
/// <param name="Value">The factor.</param>
/// <param name="Lower">The interval's lower bound.</param>
/// <param name="Upper">The interval's upper bound.</param>
/// <param name="Whose">Whose interval it is, for a message.</param>
internal sealed record ExpectedFactor(double Value, double Lower, double Upper, string Whose)
{
    /// <summary>Whether the pollutant's default is a share of PM2.5, and so is compared as one.</summary>
    public static bool IsShare(FactorBook factors, Pollutant pollutant) =>
        factors.FindDefault(null, pollutant)?.Factor.Value.Value is FactorValue { IsShareOfPM25: true };

    /// <summary>
    /// The technologies' defaults, weighted by production. A technology without a default takes Tier 1's, and the
    /// result is null if Tier 1 has none either.
    /// </summary>
    /// <param name="factors">The factors in force.</param>
    /// <param name="pollutant">The pollutant.</param>
    /// <param name="mix">Each technology that the emission covers, with its part of all production.</param>
    public static ExpectedFactor? Of(
        FactorBook factors,
        Pollutant pollutant,
        IEnumerable<(string? Technology, double Weight)> mix
    )
    {
        var isShare = IsShare(factors, pollutant);
        Factor? Usable(string? technology) =>
            factors.FindDefault(technology, pollutant)?.Factor is { Interval: not null, Value.IsT0: true } factor
            && factor.Value.AsT0.IsShareOfPM25 == isShare
                ? factor
                : null;

        var (value, lower, upper, weights) = (0.0, 0.0, 0.0, 0.0);
        var (first, isMixed) = (default(Factor), false);
        foreach (var (technology, weight) in mix)
        {
            if ((Usable(technology) ?? Usable(null)) is not { Interval: { } interval } factor)
            {
                return null;
            }

            var scale = factor.Value.AsT0.Unit.Scale * weight;
            (value, lower, upper, weights) = (
                value + (factor.Value.AsT0.Value * scale),
                lower + (interval.Lower * scale),
                upper + (interval.Upper * scale),
                weights + weight
            );
            isMixed |= !ReferenceEquals(first ??= factor, factor);
        }

        // Production that adds nothing thins out a factor for a tonne, but not a share of PM2.5.
        var whole = isShare ? weights : 1;
        return first is null || weights <= 0
            ? null
            : new ExpectedFactor(
                value / whole,
                lower / whole,
                upper / whole,
                isMixed || Tolerance.Above(whole, weights) ? "the technologies' weighted"
                    : first.Technology is { } only ? $"{only} production's"
                    : "Tier 1's"
            );
    }

    /// <summary>
    /// The power of a thousand that an implied factor is about off by, or null where no slip of a unit would explain
    /// it.
    /// </summary>
    public double? Slip(double implied)
    {
        var isAbove = implied > Upper;
        var (fromValue, fromNear, fromFar) = isAbove
            ? (implied / Value, implied / Upper, implied / Lower)
            : (Value / implied, Lower / implied, Upper / implied);

        // Either the mended figure is close to the factor, or it is inside an interval that the figure misses by far.
        bool Explains(double times) =>
            (fromValue >= times / 3 && fromValue <= times * 3)
            || (fromNear >= times / 30 && fromNear <= times && fromFar >= times);
        return Explains(1e3) ? 1e3
            : Explains(1e6) ? 1e6
            : null;
    }
}
