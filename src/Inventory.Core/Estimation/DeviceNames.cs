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
        ProductionRecord National(ProductionRecord row) =>
            AreIds(row.Abatement) ? row : row with { Abatement = Resolve(row.Abatement, own) };
        FacilityRecord OfPlant(FacilityRecord row) =>
            AreIds(row.Abatement) ? row : row with { Abatement = Resolve(row.Abatement, own) };
        ProcessStepRecord OfStep(ProcessStepRecord row)
        {
            if (row.Model.Value is not ThroughputModel model || AreIds(model.Abatement))
            {
                return row;
            }

            return row with
            {
                Model = model with { Abatement = Resolve(model.Abatement, own) },
            };
        }

        return project with
        {
            Production = [.. project.Production.Select(National)],
            Facilities = [.. project.Facilities.Select(OfPlant)],
            ProcessSteps = [.. project.ProcessSteps.Select(OfStep)],
        };
    }

    private bool AreIds(IReadOnlyList<string> devices) =>
        devices.All(device => ids.GetValueOrDefault(Names.Key(device)) == device);

    private bool IsDefault(string name) => ids.ContainsKey(Names.Key(name));

    // The Guidebook prints two names with a plus sign, as "ESP + spray tower". A plus also joins devices in series, so
    // these names arrive in halves and in any order, and are put together again.
    private List<string> Resolve(IReadOnlyList<string> devices, HashSet<string> own)
    {
        List<string> chain = [.. devices];
        var unknown = devices.Where(device => !IsDefault(device) && !own.Contains(Names.Key(device)));
        foreach (var firstHalf in unknown)
        {
            var position = chain.IndexOf(firstHalf);
            if (position >= 0 && chain.Find(other => IsDefault(firstHalf + other)) is { } secondHalf)
            {
                chain[position] = firstHalf + secondHalf;
                chain.Remove(secondHalf);
            }
        }

        return chain.ConvertAll(Resolve);
    }
}
