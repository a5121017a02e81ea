using Inventory.Text;
using Inventory.Tracing;
using OneOf;

namespace Inventory.Estimation;

/// <summary>What passes each device: by the country's own efficiencies first, and then by the defaults.</summary>
internal sealed class DeviceIndex
{
    private readonly DeviceNames names;
    private readonly Dictionary<string, List<Entry>> byDevice = [];

    public DeviceIndex(FactorSet defaults, IEnumerable<DeviceEfficiency> own)
    {
        names = new DeviceNames(defaults);

        // Of two own rows that cover a size class, the narrower one counts.
        var narrowestFirst = own.OrderBy(row => ClassesWithin(row).Length);
        foreach (var row in narrowestFirst.Concat(defaults.Efficiencies))
        {
            var id = names.Resolve(row.Device);
            byDevice.TryAdd(id, []);
            byDevice[id].Add(new Entry(row.Target, ClassesWithin(row), ToInput(id, row)));
        }
    }

    public IEnumerable<string> Ids => byDevice.Keys;

    public bool Has(string device) => byDevice.ContainsKey(names.Resolve(device));

    public Input? Passing(string device, OneOf<Pollutant, SizeClass> target) =>
        byDevice.GetValueOrDefault(names.Resolve(device))?.Find(entry => entry.Covers(target))?.Passing;

    /// <summary>The size classes that a row for TSP, PM10 or PM2.5 stands for. Any other row has none.</summary>
    private static SizeClass[] ClassesWithin(DeviceEfficiency row) => row.Target.Match(SizeClasses.In, _ => []);

    private static Input ToInput(string id, DeviceEfficiency row)
    {
        var lower = row.Lower ?? row.Efficiency;
        var upper = row.Upper ?? row.Efficiency;
        var label = $"{row.TargetName} passing {id} (1 − {Numbers.Format(row.Efficiency.Percent)} %)";
        return new Input(InputKind.Abatement, label, Passes(row.Efficiency), Unit.One)
        {
            Identity = new InputIdentity(InputRole.Passing)
            {
                Abatement = id,
                Pollutant = row.Target.Value as Pollutant,
                SizeClass = row.Target.Value as SizeClass?,
            },
            Removed = row.Efficiency,
            Source = row.Source,
            Reference = row.Reference,
            Interval = lower == upper ? null : new Interval(Passes(upper), Passes(lower)),
        };
    }

    // This subtracts in decimal, since 1 − 0.99997 as a double is wrong in the twelfth digit.
    private static double Passes(Fraction removed) => (double)(1 - (decimal)Math.Min(removed.Ratio, 1));

    private sealed record Entry(OneOf<Pollutant, SizeClass> Target, SizeClass[] Classes, Input Passing)
    {
        public bool Covers(OneOf<Pollutant, SizeClass> wanted) =>
            Target.Equals(wanted) || (wanted.TryPickT1(out var size, out _) && Classes.Contains(size));
    }
}
