using Inventory.Estimation;
using Inventory.Tiers.Factors;

namespace Inventory.Tiers;

/// <summary>Equation 1: national production times the default factor.</summary>
internal sealed class Tier1Estimator : IEmissionEstimator
{
    public string Name => "tier-1";

    public Tier Tier => Tier.One;

    public bool UsesFactorBook => true;

    public Estimate? Estimate(EstimationContext context)
    {
        if (BlackCarbon.FollowsPM25(context))
        {
            return BlackCarbon.Estimate(context, Tier);
        }

        if (context.Activity.Production is not { } production)
        {
            return null;
        }

        var pollutant = context.Pollutant;
        return new Rates(context)
            .Tier1(pollutant)
            .Match(
                rate =>
                {
                    var emission = (production * rate.Factor).Named(pollutant.Id, pollutant.Unit, "1");
                    return Estimation.Estimate.Of(
                        emission,
                        Tier,
                        "No plant report, technology or own factor is in use, so the Tier 1 default applies.",
                        [new(emission, Basis.Factor, production, null, null)]
                    );
                },
                key => Estimation.Estimate.Of(key, "The Guidebook has no factor, and no plant report is in use.")
            );
    }
}
