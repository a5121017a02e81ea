using Inventory.Estimation;
using Inventory.Tracing;

namespace Inventory.Tiers.Plants;

/// <summary>A year in which a plant has no figure for a pollutant, though it may have one in other years.</summary>
/// <param name="plant">The plant in that year.</param>
/// <param name="pollutant">The pollutant.</param>
/// <param name="emissionOf">Gives the plant's own figure in another year, if it has one.</param>
internal sealed class PlantGap(Plant plant, Pollutant pollutant, Func<Plant, Term?> emissionOf)
{
    /// <summary>The year's production times the implied factor that lies between those of the years around.</summary>
    /// <returns>Null unless the plant has production, and figures both before and after.</returns>
    public Term? Interpolate()
    {
        if (plant.Production is not { Value: > 0 } production)
        {
            return null;
        }

        var earlier = plant.History.Where(other => other.Year < plant.Year).Reverse();
        var later = plant.History.Where(other => other.Year > plant.Year);
        if (FirstKnown(earlier) is not { } before || FirstKnown(later) is not { } after)
        {
            return null;
        }

        var progress = (double)(plant.Year - before.Year) / (after.Year - before.Year);
        var between = Weighted(before, 1 - progress) + Weighted(after, progress);
        var factor = between.Named(FactorLabel(plant), pollutant.FactorUnit, Equations.Interpolation);
        return (production * factor).Named($"{pollutant} of {plant.Id}", pollutant.Unit);
    }

    private KnownYear? FirstKnown(IEnumerable<Plant> years)
    {
        foreach (var other in years)
        {
            if (other.Production is { Value: > 0 } production && emissionOf(other) is { } emission)
            {
                var factor = emission / production;
                var named = factor.Named(FactorLabel(other), pollutant.FactorUnit, Equations.ImpliedFactor);
                return new KnownYear(other.Year, named);
            }
        }

        return null;
    }

    private Term Weighted(KnownYear known, double weight)
    {
        var input = new Input(InputKind.Constant, $"weight of {known.Year} in {plant.Year}", weight, Unit.One)
        {
            Identity = new InputIdentity(InputRole.Weight) { FromYear = known.Year, ToYear = plant.Year },
        };
        return known.ImpliedFactor * input;
    }

    private static string FactorLabel(Plant inYear) => $"implied factor of {inYear.Id} in {inYear.Year}";

    private sealed record KnownYear(int Year, Term ImpliedFactor);
}
