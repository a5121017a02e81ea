using Inventory.Text;
using Inventory.Tracing;
using OneOf;

namespace Inventory.Estimation;

/// <summary>The factors and efficiencies in force for a run: the country's own before the defaults.</summary>
public sealed class FactorBook
{
    private readonly Dictionary<string, List<FactorMatch>?[]> defaultFactors;
    private readonly List<Dictionary<string, List<FactorMatch>?[]>> ownFactors;
    private readonly Dictionary<string, List<(DeviceEfficiency Row, Input Passing)>> devices = [];
    private readonly DeviceNames deviceNames;
    private readonly IReadOnlyList<IReadOnlyList<Factor>> ownTables;
    private readonly IReadOnlyList<DeviceEfficiency> ownDevices;

    /// <param name="defaults">The Guidebook's factors and efficiencies.</param>
    /// <param name="ownTables">The country's own factors. Of two tables that have one for a cell, the first counts.</param>
    /// <param name="ownDevices">The country's own efficiencies.</param>
    internal FactorBook(
        FactorSet defaults,
        IReadOnlyList<IReadOnlyList<Factor>> ownTables,
        IReadOnlyList<DeviceEfficiency> ownDevices
    )
    {
        Defaults = defaults;
        this.ownTables = ownTables;
        this.ownDevices = ownDevices;
        deviceNames = new DeviceNames(defaults);
        defaultFactors = Index(
            defaults.Factors.Select(f => new FactorMatch(
                f,
                f.Technology is null ? FactorOrigin.Tier1Default : FactorOrigin.TechnologyDefault
            ))
        );
        ownFactors = [.. ownTables.Where(table => table.Count > 0).Select(IndexOwn)];
        foreach (var row in ownDevices.OrderBy(Breadth).Concat(defaults.Efficiencies))
        {
            var id = deviceNames.Resolve(row.Device);
            devices.TryAdd(id, []);
            devices[id].Add((row, ToInput(id, row)));
        }
    }

    /// <summary>The default factors and efficiencies.</summary>
    public FactorSet Defaults { get; }

    internal bool HasOwnFactors => ownFactors.Count > 0;

    internal IEnumerable<string> Devices => devices.Keys;

    /// <summary>The studies that the country's own factors and devices cite.</summary>
    internal IEnumerable<string> OwnReferences =>
        ownTables
            .SelectMany(table => table)
            .Select(factor => factor.Reference)
            .Concat(ownDevices.Select(device => device.Reference))
            .OfType<string>();

    /// <summary>The technologies that have factors, the Guidebook's or their own.</summary>
    internal IEnumerable<string> Technologies =>
        defaultFactors.Keys.Union(ownFactors.SelectMany(index => index.Keys)).Where(id => id.Length > 0);

    /// <summary>
    /// The country's factor for the technology and year, else its factor for all technologies, else
    /// <see cref="FindDefault"/>.
    /// </summary>
    public FactorMatch? Find(string? technology, Pollutant pollutant, int year)
    {
        ArgumentNullException.ThrowIfNull(pollutant);
        foreach (var index in ownFactors)
        {
            if ((Own(index, technology ?? "", pollutant, year) ?? Own(index, "", pollutant, year)) is { } match)
            {
                return match;
            }
        }

        return FindDefault(technology, pollutant);
    }

    /// <summary>
    /// The Guidebook's factor. A technology that is null or that the Guidebook lacks gets the Tier 1 factor.
    /// </summary>
    public FactorMatch? FindDefault(string? technology, Pollutant pollutant)
    {
        ArgumentNullException.ThrowIfNull(pollutant);
        return (defaultFactors.GetValueOrDefault(technology ?? "") ?? defaultFactors.GetValueOrDefault(""))
            ?[pollutant.Order]
            ?[0];
    }

    /// <summary>
    /// The share of a pollutant or a size class that passes a device, or null if the device leaves it alone.
    /// </summary>
    public Input? Passing(string device, OneOf<Pollutant, SizeClass> target)
    {
        foreach (var (row, passing) in devices.GetValueOrDefault(deviceNames.Resolve(device)) ?? [])
        {
            if (row.Target.Equals(target) || (target.IsT1 && row.Target.IsT0 && Holds(row.Target.AsT0, target.AsT1)))
            {
                return passing;
            }
        }

        return null;
    }

    internal bool HasDevice(string device) => devices.ContainsKey(deviceNames.Resolve(device));

    internal bool HasTechnology(string technology) =>
        defaultFactors.ContainsKey(technology) || ownFactors.Exists(index => index.ContainsKey(technology));

    /// <summary>
    /// The book with C in place of the country's own factors for some years, since an emission divided by its factor is
    /// production.
    /// </summary>
    /// <param name="years">The years.</param>
    /// <param name="redact">Gives the public form of one of <see cref="OwnReferences"/>.</param>
    internal FactorBook Withholding(IReadOnlySet<int> years, Func<string?, string?> redact)
    {
        Factor Withhold(Factor factor) =>
            factor.Value.Value is FactorValue { IsShareOfPM25: false } && years.Any(factor.HoldsIn)
                ? factor with
                {
                    Value = NotationKey.C,
                    Interval = null,
                }
                : factor;

        return new FactorBook(
            Defaults,
            [
                .. ownTables.Select(table =>
                    table.Select(factor => Withhold(factor) with { Reference = redact(factor.Reference) }).ToList()
                ),
            ],
            [.. ownDevices.Select(device => device with { Reference = redact(device.Reference) })]
        );
    }

    // A factor with years is an exception to one without, and so is tried first.
    private static Dictionary<string, List<FactorMatch>?[]> IndexOwn(IReadOnlyList<Factor> table) =>
        Index(
            table
                .OrderByDescending(factor => factor.IsDated)
                .Select(factor => new FactorMatch(factor, FactorOrigin.Own))
        );

    private static FactorMatch? Own(
        Dictionary<string, List<FactorMatch>?[]> index,
        string technology,
        Pollutant pollutant,
        int year
    ) => index.GetValueOrDefault(technology)?[pollutant.Order]?.Find(match => match.Factor.HoldsIn(year));

    private static bool Holds(Pollutant fraction, SizeClass size) =>
        fraction == Pollutant.TSP
        || (fraction == Pollutant.PM10 && size != SizeClass.Large)
        || (fraction == Pollutant.PM25 && size == SizeClass.Fine);

    // Of two rows that cover a size class, the narrower one counts.
    private static int Breadth(DeviceEfficiency row) =>
        row.Target.IsT0 ? Enum.GetValues<SizeClass>().Count(size => Holds(row.Target.AsT0, size)) : 0;

    private static Input ToInput(string id, DeviceEfficiency row)
    {
        // In decimal, since 1 − 0.99997 as a double is wrong in the twelfth digit.
        static double Passes(Fraction removed) => (double)(1 - (decimal)Math.Min(removed.Ratio, 1));

        var (lower, upper) = (row.Lower ?? row.Efficiency, row.Upper ?? row.Efficiency);
        return new Input(
            InputKind.Abatement,
            $"{row.TargetName} passing {id} (1 − {Numbers.Format(row.Efficiency.Percent)} %)",
            Passes(row.Efficiency),
            Unit.One
        )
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

    private static Dictionary<string, List<FactorMatch>?[]> Index(IEnumerable<FactorMatch> matches)
    {
        var index = new Dictionary<string, List<FactorMatch>?[]>();
        foreach (var match in matches)
        {
            var technology = match.Factor.Technology ?? "";
            index.TryAdd(technology, new List<FactorMatch>?[Pollutant.All.Count]);
            (index[technology][match.Factor.Pollutant.Order] ??= []).Add(match);
        }

        return index;
    }
}
