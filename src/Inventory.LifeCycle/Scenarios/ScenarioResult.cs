namespace Inventory.LifeCycle;

/// <summary>The sums of one scenario.</summary>
/// <param name="Name">The scenario's name.</param>
/// <param name="Mass">The material that it handles.</param>
/// <param name="Emissions">Its net emissions.</param>
/// <param name="Difference">Its emissions less those of the first scenario.</param>
/// <param name="Energy">Its net energy use, or null where the source lacks a factor for it.</param>
/// <param name="EnergyDifference">Its energy use less that of the first scenario, or null if either is unknown.</param>
public sealed record ScenarioResult(
    string Name,
    Mass Mass,
    Co2e Emissions,
    Co2e Difference,
    Energy? Energy,
    Energy? EnergyDifference
);
