using Inventory.Text;

namespace Inventory.Estimation;

/// <summary>Finds the id of a default device from its printed name or its id in another spelling.</summary>
internal sealed class DeviceNames
{
    private readonly Dictionary<string, string> ids = [];

    public DeviceNames(FactorSet defaults)
    {
        foreach (var (name, id) in defaults.DeviceNames)
        {
            ids[Names.Key(name)] = id;
        }

        foreach (var row in defaults.Efficiencies)
        {
            ids[Names.Key(row.Device)] = row.Device;
        }
    }

    /// <summary>The default device's id, or the name itself for any other device.</summary>
    public string Resolve(string name) => ids.GetValueOrDefault(Names.Key(name), name);

    /// <summary>The project with one spelling for each device, so that a plant and a national row with the same devices match.</summary>
    public Project Resolve(Project project)
    {
        bool IsSettled(IReadOnlyList<string> devices) => devices.All(device => Resolve(device) == device);

        return project with
        {
            Production = [.. project.Production.Select(row => IsSettled(row.Abatement) ? row : row with { Abatement = [.. row.Abatement.Select(Resolve)] })],
            Facilities = [.. project.Facilities.Select(row => IsSettled(row.Abatement) ? row : row with { Abatement = [.. row.Abatement.Select(Resolve)] })],
        };
    }
}
