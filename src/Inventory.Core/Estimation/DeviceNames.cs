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

    /// <summary>
    /// The project with one spelling for each device, so that a plant and a national row with the same devices match.
    /// </summary>
    public Project Resolve(Project project)
    {
        HashSet<string> own = [.. project.Devices.Select(row => Names.Key(row.Device))];
        bool IsSettled(IReadOnlyList<string> devices) =>
            devices.All(device => ids.GetValueOrDefault(Names.Key(device)) == device);

        return project with
        {
            Production =
            [
                .. project.Production.Select(row =>
                    IsSettled(row.Abatement) ? row : row with { Abatement = Resolve(row.Abatement, own) }
                ),
            ],
            Facilities =
            [
                .. project.Facilities.Select(row =>
                    IsSettled(row.Abatement) ? row : row with { Abatement = Resolve(row.Abatement, own) }
                ),
            ],
            ProcessSteps =
            [
                .. project.ProcessSteps.Select(row =>
                    row.Model.Value is ThroughputModel model && !IsSettled(model.Abatement)
                        ? row with
                        {
                            Model = model with { Abatement = Resolve(model.Abatement, own) },
                        }
                        : row
                ),
            ],
        };
    }

    // The Guidebook prints two names with a plus sign, as "ESP + spray tower", and they arrive in halves and in any
    // order.
    private List<string> Resolve(IReadOnlyList<string> devices, HashSet<string> own)
    {
        List<string> chain = [.. devices];
        foreach (
            var half in devices.Where(device => !ids.ContainsKey(Names.Key(device)) && !own.Contains(Names.Key(device)))
        )
        {
            if (chain.Contains(half) && chain.Find(other => ids.ContainsKey(Names.Key(half + other))) is { } rest)
            {
                chain[chain.IndexOf(half)] = half + rest;
                chain.Remove(rest);
            }
        }

        return chain.ConvertAll(Resolve);
    }
}
