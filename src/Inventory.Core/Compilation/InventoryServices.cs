using Inventory.Review;
using Inventory.Review.Checks;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Inventory;

/// <summary>Registers the engine with a service collection.</summary>
public static class InventoryServices
{
    /// <summary>
    /// Adds <see cref="InventoryCompiler"/>, <see cref="Reviewer"/> and the built-in checks. They also need a
    /// <see cref="FactorSet"/> and estimators, which <c>AddGuidebookTiers</c> of Inventory.Tiers supplies.
    /// </summary>
    /// <returns>The same collection. Calling this twice adds nothing more.</returns>
    /// <example>
    /// <code>
    /// using var services = new ServiceCollection().AddInventory().AddGuidebookTiers().BuildServiceProvider();
    /// </code>
    /// </example>
    public static IServiceCollection AddInventory(this IServiceCollection services)
    {
        services.TryAddSingleton<InventoryCompiler>();
        services.TryAddSingleton<Reviewer>();
        services.TryAddEnumerable(BuiltInChecks.All.Select(ServiceDescriptor.Singleton<ICheck>));
        return services;
    }
}
