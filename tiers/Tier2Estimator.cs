using Inventory.Estimation;
using Inventory.Tiers.Factors;

namespace Inventory.Tiers;

/// <summary>Equations 2 to 4: each technology's production times its factor, after abatement.</summary>
internal sealed class Tier2Estimator : IEmissionEstimator
{
    public string Name => "tier-2";

    public Tier Tier => Tier.Two;

    public bool UsesFactorBook => true;

    public Estimate? Estimate(EstimationContext context)
    {
        if (BlackCarbon.FollowsPM25(context))
        {
            return BlackCarbon.Estimate(context, Tier);
        }

        var strata = context.Activity.Strata;
        bool IsOwn(Pollutant pollutant) =>
            context.Factors.Find(null, pollutant, context.Year)?.Origin == FactorOrigin.Own;

        // The default for BC is a share, of whichever PM2.5 factor holds.
        var hasOwn = IsOwn(context.Pollutant) || (BlackCarbon.IsShare(context) && IsOwn(Pollutant.PM25));
        if (strata.Count == 0 || (!hasOwn && strata.All(stratum => stratum.Technology is null)))
        {
            return null;
        }

        var (rates, sum) = (new Rates(context), new CellSum(context));
        var equation = strata.Count == 1 ? "3" : "2";
        foreach (var stratum in strata)
        {
            sum.Add(stratum, rates.For(stratum), equation);
        }

        return sum.ToEstimate(
            equation,
            sum.Tier == Tier.One
                ? "No plant report is in use and no known technology has a factor, "
                    + "so what there is comes from the Tier 1 default."
                : "No plant report is in use, and "
                    + $"{(hasOwn ? "the country has its own factor" : "technologies are known")}."
        );
    }
}
