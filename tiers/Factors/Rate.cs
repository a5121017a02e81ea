using Inventory.Tracing;

namespace Inventory.Tiers.Factors;

/// <summary>An emission for a mass of metal, after abatement.</summary>
/// <param name="Factor">The calculation of the factor.</param>
/// <param name="Tier">1 for the Tier 1 default, and 2 for a technology's factor or the country's own.</param>
/// <param name="IsAbated">Whether a device has changed it.</param>
internal sealed record Rate(Term Factor, Tier Tier, bool IsAbated)
{
    /// <summary>A share of this rate, as BC is of PM2.5. It has the higher of the two tiers.</summary>
    public Rate Times(Term share, Tier tierOfShare) =>
        new(Factor * share, tierOfShare > Tier ? tierOfShare : Tier, IsAbated);
}
