using System.Diagnostics.CodeAnalysis;
using Inventory.Tiers;
using Inventory.Workflow;
using Microsoft.Extensions.DependencyInjection;

namespace Inventory.Cli.Startup;

/// <summary>
/// The composition root. Every command is made at each start, and most of them never run, so each is given its services
/// in a form that makes them only when they are used.
/// </summary>
internal sealed class Services : IDisposable
{
    private readonly Lazy<ServiceProvider> provider = new(() =>
        new ServiceCollection().AddInventory().AddGuidebookTiers().AddSubmissionBuilder().BuildServiceProvider()
    );

    public Lazy<T> Get<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicParameterlessConstructor)] T>()
        where T : notnull => new(() => provider.Value.GetRequiredService<T>());

    public void Dispose()
    {
        if (provider.IsValueCreated)
        {
            provider.Value.Dispose();
        }
    }
}
