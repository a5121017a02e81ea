using Inventory.Estimation;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Inventory.Tiers;

/// <summary>Registers the Guidebook's methods with a service collection.</summary>
public static class TierServices
{
    /// <summary>
    /// Adds the Tier 1, 2 and 3 estimators, and <see cref="Guidebook.Copper"/> unless a <see cref="FactorSet"/> is
    /// registered already. An estimator that is registered afterwards is asked before ours of the same tier.
    /// </summary>
    /// <returns>The same collection. Calling this twice adds nothing more.</returns>
    /// <example>
    /// <code>
    /// using var services = new ServiceCollection().AddInventory().AddGuidebookTiers().BuildServiceProvider();
    /// </code>
    /// </example>
    public static IServiceCollection AddGuidebookTiers(this IServiceCollection services)
    {
        services.TryAddSingleton(Guidebook.Copper);
        services.TryAddSingleton(Guidebook.Categories);
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IEmissionEstimator>(new Tier1Estimator()));
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IEmissionEstimator>(new Tier2Estimator()));
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IEmissionEstimator>(new Tier3Estimator()));
        return services;
    }
}
