namespace Inventory.LifeCycle.Models;

/// <summary>The Emission Factors Hub prints results, and nothing to derive them from.</summary>
internal sealed class HubModel() : LifeCycleModel("epa-hub-2025")
{
    public override Breakdown Derive(string material, Pathway pathway, GhgOverrides overrides, FactorCase which) =>
        Breakdown.None;
}
