using Inventory.Estimation;
using Inventory.Tiers.Factors;
using Inventory.Tracing;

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
            return BlackCarbon.FromPM25(context, Tier);
        }

        if (context.Activity.Production is not { } production)
        {
            return null;
        }

        var factor = new Rates(context).Tier1(context.Pollutant);
        return factor.Match(rate => Multiply(production, rate, context.Pollutant), WithoutFactor);
    }

    private static Estimate Multiply(Term production, Rate rate, Pollutant pollutant)
    {
        var emission = (production * rate.Factor).Named(pollutant.Id, pollutant.Unit, Equations.Tier1);
        return Estimation.Estimate.Of(
            emission,
            Tier.One,
            "No plant report, technology or own factor is in use, so the Tier 1 default applies.",
            [new Contribution(emission, Basis.Factor, production, Facility: null, Technology: null)]
        );
    }

    private static Estimate WithoutFactor(NotationKey key) =>
        Estimation.Estimate.Of(key, "The Guidebook has no factor, and no plant report is in use.");
}
