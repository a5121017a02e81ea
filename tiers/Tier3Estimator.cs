using Inventory.Estimation;
using Inventory.Tiers.Factors;
using Inventory.Tiers.Plants;

namespace Inventory.Tiers;

/// <summary>
/// Equations 5 and 6: what the plants report, and an estimate for the production that no report covers.
/// </summary>
internal sealed class Tier3Estimator : IEmissionEstimator
{
    public string Name => "tier-3";

    public Tier Tier => Tier.Three;

    public Estimate? Estimate(EstimationContext context)
    {
        if (BlackCarbon.FollowsPM25(context))
        {
            return BlackCarbon.FromPM25(context, Tier);
        }

        var rates = new Rates(context);
        var coverage = Coverage.Of(context, new PlantFigures(context, rates));
        if (coverage.Parts.Count == 0)
        {
            return null;
        }

        var sum = new CellSum(context, Equations.PlantsAndRemainder);
        coverage.Parts.ForEach(sum.Add);
        if (coverage.IsWholeIndustry)
        {
            return sum.ToEstimate("The listed plants are the whole industry, and each has a figure of its own.");
        }

        if (coverage.Remainder.Count == 0)
        {
            return sum.ToEstimate("The plants' own figures cover all production.");
        }

        return new RemainderEstimate(context, rates, coverage).AddTo(sum);
    }
}
