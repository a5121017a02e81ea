using Inventory.Compilation;
using Inventory.Formats.Registers;
using Inventory.Formats.Scopes;
using Inventory.Formats.Settings;
using Inventory.LifeCycle;
using Inventory.Spatial;

namespace Inventory.Formats.Projects;

/// <summary>
/// What has been read of a project so far. Each table adds its rows, and may use those of the tables before it.
/// </summary>
internal sealed class ProjectRecords(FolderSettings settings, Diagnostics log)
{
    public FolderSettings Settings => settings;

    public Diagnostics Log => log;

    public string Country => settings.Project.Country;

    public CategoryChoice Categories => settings.Categories;

    /// <summary>What the rows of the compiled category carry as their code.</summary>
    public string? Nfr => settings.Project.Nfr;

    public List<AllocationRecord> Allocation { get; } = [];

    public List<ProductionRecord> Production { get; } = [];

    public List<FacilityRecord> Facilities { get; } = [];

    public List<ReleaseRecord> Releases { get; } = [];

    public List<ProcessStepRecord> ProcessSteps { get; } = [];

    public List<Factor> Factors { get; } = [];

    /// <summary>The export of the factor database, if the project has one.</summary>
    public FactorSet? Edition { get; set; }

    public List<DeviceEfficiency> Devices { get; } = [];

    /// <summary>The efficiencies that stand in a factors table, as <c>inventory factors</c> lists them.</summary>
    public List<DeviceEfficiency> DevicesAmongFactors { get; } = [];

    public List<SurrogateRecord> Surrogate { get; } = [];

    public List<MaterialFlow> Materials { get; } = [];

    public List<ProxyPoint> Proxy { get; } = [];

    /// <summary>The production tables in which every row was of another metal.</summary>
    public List<string> TablesOfOtherMetals { get; } = [];

    public RegisterReleases Registers => field ??= new RegisterReleases(Production, Facilities, Releases);

    /// <summary>Reads all of a project's files for one table.</summary>
    public ProjectRecords Read(ProjectFolder folder, ProjectTable table)
    {
        foreach (var file in folder.Files(table))
        {
            table.Read(file, this);
        }

        return this;
    }

    /// <summary>
    /// The records that emissions are compiled from. A devices table goes before the efficiencies among the factors.
    /// </summary>
    public Project ToProject() =>
        new()
        {
            Settings = settings.Project,
            Production = Production.ConvertAll(row => row with { Nfr = Nfr }),
            Facilities = Facilities,
            Releases = Releases,
            Allocation = Allocation,
            ProcessSteps = ProcessSteps.ConvertAll(row => row with { Nfr = Nfr }),
            Factors = Factors.ConvertAll(row => row with { Nfr = Nfr }),
            Edition = Edition,
            Devices =
            [
                .. Devices,
                .. DevicesAmongFactors.Where(listed => !Devices.Exists(own => own.Device == listed.Device)),
            ],
            Surrogate = Surrogate,
        };
}
