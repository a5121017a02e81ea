using Inventory.Estimation;

namespace Inventory.Tiers.Factors;

/// <summary>What the estimators ask about a factor that they have found.</summary>
internal static class FactorMatches
{
    extension(FactorMatch match)
    {
        /// <summary>Whether the factor is a share of PM2.5, and not a mass for a mass of metal.</summary>
        public bool IsShare => match.Factor.Value.Value is FactorValue { IsShareOfPM25: true };
    }
}
