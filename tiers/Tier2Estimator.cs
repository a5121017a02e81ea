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
            return BlackCarbon.FromPM25(context, Tier);
        }

        var strata = context.Activity.Strata;
        var hasOwnFactor = HasOwnFactor(context);
        var knowsTechnology = strata.Any(stratum => stratum.Technology is not null);
        if (strata.Count == 0 || !(hasOwnFactor || knowsTechnology))
        {
            return null;
        }

        var rates = new Rates(context);
        var sum = new CellSum(context, strata.Count == 1 ? Equations.OneTechnology : Equations.SeveralTechnologies);
        foreach (var stratum in strata)
        {
            sum.Add(stratum, rates.For(stratum));
        }

        return sum.ToEstimate(Reason(sum.Tier, hasOwnFactor));
    }

    /// <summary>Whether the country has a factor of its own for all technologies.</summary>
    private static bool HasOwnFactor(EstimationContext context)
    {
        bool IsOwn(Pollutant pollutant) =>
            context.Factors.Find(technology: null, pollutant, context.Year)?.Origin == FactorOrigin.Own;

        // The default for BC is a share, of whichever PM2.5 factor holds.
        return IsOwn(context.Pollutant) || (BlackCarbon.IsShare(context) && IsOwn(Pollutant.PM25));
    }

    private static string Reason(Tier reached, bool hasOwnFactor) =>
        reached switch
        {
            Tier.One => "No plant report is in use and no known technology has a factor, "
                + "so what there is comes from the Tier 1 default.",
            _ when hasOwnFactor => "No plant report is in use, and the country has its own factor.",
            _ => "No plant report is in use, and technologies are known.",
        };
}
