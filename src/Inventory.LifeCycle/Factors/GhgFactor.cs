namespace Inventory.LifeCycle;

/// <summary>A publication's factor for one material on one pathway.</summary>
/// <param name="Material">The material's id, such as <c>copper-wire</c>.</param>
/// <param name="Pathway">What becomes of it.</param>
/// <param name="Value">The net emissions, or null where the pathway does not apply (NA).</param>
/// <param name="Reference">The table that prints it.</param>
public sealed record GhgFactor(string Material, Pathway Pathway, Co2ePerTonne? Value, string Reference)
{
    /// <summary>The net energy use, or null where the publication has none.</summary>
    public EnergyPerTonne? Energy { get; init; }
}
