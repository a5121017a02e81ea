using Inventory.Estimation;
using Inventory.Tracing;

namespace Inventory.Reports.Facts;

/// <summary>What happens to one pollutant when <see cref="Moved"/> is made from scrap instead of ore.</summary>
/// <param name="Pollutant">The pollutant.</param>
/// <param name="Primary">The factor or key of primary copper, or null where there is neither.</param>
/// <param name="Secondary">Likewise for secondary copper.</param>
internal sealed record RouteShift(Pollutant Pollutant, FactorMatch? Primary, FactorMatch? Secondary)
{
    public static readonly Mass Moved = Mass.FromTonnes(1000);

    /// <summary>The unit that suits the larger of the two emissions.</summary>
    public Unit Unit
    {
        get
        {
            var largerFactor = Math.Max(Primary?.Input?.Base ?? 0, Secondary?.Input?.Base ?? 0);
            return FittingUnit.For(Pollutant, Mass.FromGrams(largerFactor * Moved.Grams));
        }
    }

    public bool HasAnyFactor => Primary?.Input is not null || Secondary?.Input is not null;

    public bool IsWithheld => Primary?.Key == NotationKey.C || Secondary?.Key == NotationKey.C;

    /// <summary>The change, or null where a route lacks a factor.</summary>
    public RouteChange? Change
    {
        get
        {
            if (Primary?.Input is not { } before || Secondary?.Input is not { } after)
            {
                return null;
            }

            var difference = Emission(after.Value, after.Unit) - Emission(before.Value, before.Unit);
            return new RouteChange(before, after, Tolerance.Same(before.Base, after.Base) ? 0 : difference);
        }
    }

    /// <summary>The shifts of SOx, the heavy metals and dioxins, with the factors in force in a year.</summary>
    public static List<RouteShift> In(int year, FactorBook factors)
    {
        RouteShift Of(Pollutant pollutant) =>
            new(
                pollutant,
                factors.Find(Technologies.Primary, pollutant, year),
                factors.Find(Technologies.Secondary, pollutant, year)
            );

        var metals = Pollutant.All.Where(pollutant => PollutantFamilies.Of(pollutant) == PollutantFamily.HeavyMetals);
        return [Of(Pollutant.SOx), .. metals.Select(Of), Of(Pollutant.PCDDF)];
    }

    /// <summary>What <see cref="Moved"/> emits at a factor, in <see cref="Unit"/>.</summary>
    public double Emission(double factor, Unit factorUnit) => factor * factorUnit.Scale * Moved.Grams / Unit.Scale;
}

/// <summary>The change of an emission for which both routes have a factor.</summary>
/// <param name="Before">The factor of primary copper.</param>
/// <param name="After">The factor of secondary copper.</param>
/// <param name="Amount">The change, in the unit of its shift. It is exactly 0 for equal factors.</param>
internal sealed record RouteChange(Input Before, Input After, double Amount)
{
    /// <summary>Whether the intervals of the two factors have more than an end in common.</summary>
    public bool Overlaps =>
        Tolerance.Above(UpperEnd(After), LowerEnd(Before)) && Tolerance.Above(UpperEnd(Before), LowerEnd(After));

    /// <summary>A factor's interval in multiples of <see cref="Before"/>, or null where it has none.</summary>
    public Interval? RelativeInterval(Input factor) =>
        factor.Interval is null ? null : new Interval(LowerEnd(factor) / Before.Base, UpperEnd(factor) / Before.Base);

    private static double LowerEnd(Input factor) => (factor.Interval?.Lower ?? factor.Value) * factor.Unit.Scale;

    private static double UpperEnd(Input factor) => (factor.Interval?.Upper ?? factor.Value) * factor.Unit.Scale;
}
