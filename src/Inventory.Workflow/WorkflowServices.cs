using Inventory.Workflow.Reviews;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Inventory.Workflow;

/// <summary>Registers the workflow with a service collection.</summary>
public static class WorkflowServices
{
    /// <summary>
    /// Adds <see cref="SubmissionBuilder"/> as a singleton. It also needs a factor set and estimators, which
    /// <c>AddGuidebookTiers</c> supplies. A second call changes nothing.
    /// </summary>
    /// <exception cref="ArgumentNullException"><paramref name="services"/> is null.</exception>
    public static IServiceCollection AddSubmissionBuilder(this IServiceCollection services)
    {
        services.AddInventory().TryAddSingleton<SubmissionBuilder>();
        services.TryAddSingleton<PathReviewer>();
        return services;
    }
}
