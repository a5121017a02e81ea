using Inventory.Estimation;
using Inventory.Review;
using Inventory.Review.Checks;

namespace Inventory.Reports.Facts;

/// <summary>Where a figure lies against an interval.</summary>
internal enum Side
{
    Within,
    Above,
    Below,
}

/// <summary>The nation's implied factor of one pollutant in one year, with the default for comparison.</summary>
internal sealed record NationalFactor(CompiledYear Year, ImpliedFactor Implied)
{
    /// <summary>A multiple that is nearer to 1 than this differs from it by rounding alone.</summary>
    private const double Rounding = 1e-9;

    public Pollutant Pollutant => Implied.Pollutant;

    public ExpectedFactor Expected => Implied.Expected;

    /// <summary>The implied factor as a multiple of the default.</summary>
    public double Multiple => Implied.Value / Expected.Value;

    public bool DiffersFromDefault => Math.Abs(Multiple - 1) > Rounding;

    public Side Side
    {
        get
        {
            if (Tolerance.Above(Implied.Value, Expected.Upper))
            {
                return Side.Above;
            }

            return Tolerance.Above(Expected.Lower, Implied.Value) ? Side.Below : Side.Within;
        }
    }

    /// <summary>The factors of all years that have a default to be held against, earliest first.</summary>
    public static IEnumerable<NationalFactor> In(IEnumerable<CompiledYear> years, FactorBook factors)
    {
        // An abridged year lacks its technologies, so it would be held against the wrong interval.
        foreach (var year in years.Where(year => !year.IsAbridged))
        {
            foreach (var implied in ImpliedFactors.In(new ReviewedYear(year), factors))
            {
                if (implied.Expected.Value > 0 && IsNational(implied, year))
                {
                    yield return new NationalFactor(year, implied);
                }
            }
        }
    }

    /// <summary>A plain ratio as a number in the unit of this factor.</summary>
    public double InUnit(double ratio) => ratio / Implied.Unit.Scale;

    /// <summary>Whether the factor is the nation's, or that of a plant which is the whole nation.</summary>
    private static bool IsNational(ImpliedFactor implied, CompiledYear year)
    {
        if (implied.Plant is not { } plant)
        {
            return true;
        }

        return year[implied.Pollutant].Parts.Count == 1
            && year.Activity.Production is { } national
            && Tolerance.Same(plant.Production?.Base ?? 0, national.Base);
    }
}
