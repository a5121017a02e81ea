using Inventory.Submissions;

namespace Inventory;

/// <summary>Everything that an inventory is compiled from. Only <see cref="Production"/> is needed.</summary>
/// <remarks>
/// Records take any figures. <see cref="InventoryCompiler"/> checks them, and returns an error for each faulty one.
/// </remarks>
/// <example>
/// <code>
/// var project = new Project
/// {
///     Production = [new(2024, Mass.FromKilotonnes(200), Technologies.Primary)],
///     Facilities = [new("north", 2024, Technologies.Primary, Mass.FromKilotonnes(120))],
///     Releases = [new("north", 2024, Pollutant.Pb, Mass.FromKilograms(900))],
/// };
/// </code>
/// </example>
public sealed record Project
{
    /// <summary>National production, historical and projected.</summary>
    public IReadOnlyList<ProductionRecord> Production { get; init; } = [];

    /// <summary>The plants, year by year.</summary>
    public IReadOnlyList<FacilityRecord> Facilities { get; init; } = [];

    /// <summary>The plants' reported releases to air.</summary>
    public IReadOnlyList<ReleaseRecord> Releases { get; init; } = [];

    /// <summary>The shares of the categories in the sites' reports.</summary>
    public IReadOnlyList<AllocationRecord> Allocation { get; init; } = [];

    /// <summary>The plants' process models.</summary>
    public IReadOnlyList<ProcessStepRecord> ProcessSteps { get; init; } = [];

    /// <summary>The country's own factors and keys.</summary>
    public IReadOnlyList<Factor> Factors { get; init; } = [];

    /// <summary>The country's own devices, and its own efficiencies for the Guidebook's.</summary>
    public IReadOnlyList<DeviceEfficiency> Devices { get; init; } = [];

    /// <summary>A series that stands in for missing production, if the settings ask for it.</summary>
    public IReadOnlyList<SurrogateRecord> Surrogate { get; init; } = [];

    /// <summary>
    /// Another edition of the Guidebook. Its rows take the place of the built-in ones, and count as defaults.
    /// </summary>
    public FactorSet? Edition { get; init; }

    /// <summary>The country's whole Annex I, for key categories and for the comparison with 1.A.2.b.</summary>
    public Submission? National { get; init; }

    /// <summary>The choices of method.</summary>
    public ProjectSettings Settings { get; init; } = new();

    /// <summary>What was found while the records were read. It joins the inventory's findings.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];
}
