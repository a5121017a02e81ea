using Inventory.Text;

namespace Inventory.LifeCycle;

/// <summary>
/// What a unit measures. Kilowatt-hours stand apart from heat, since electricity counts as the fuel that generates it.
/// </summary>
internal enum Measure
{
    Mass,
    Volume,
    Heat,
    Power,
}

/// <summary>
/// One unit over another, such as gal/short ton, with its size in tonnes, cubic metres and gigajoules.
/// </summary>
internal sealed record RatioUnit(string Symbol, Measure Of, Measure Per, double Scale)
{
    private static readonly SimpleUnit[] Known =
    [
        new(["lb", "lbs", "lbm"], Measure.Mass, Mass.From(1, Unit.Pound).Tonnes),
        new(["short ton", "short tons"], Measure.Mass, Mass.From(1, Unit.ShortTon).Tonnes),
        new(["g"], Measure.Mass, 1e-6),
        new(["kg"], Measure.Mass, 1e-3),
        new(["t", "tonne", "tonnes"], Measure.Mass, 1),
        new(["gal"], Measure.Volume, 0.003785411784),
        new(["ft3", "cuft"], Measure.Volume, 0.028316846592),
        new(["l", "litre", "litres"], Measure.Volume, 0.001),
        new(["m3"], Measure.Volume, 1),
        new(["Btu"], Measure.Heat, Energy.FromBtu(1).Gigajoules),
        new(["MMBtu"], Measure.Heat, Energy.FromBtu(1e6).Gigajoules),
        new(["kJ"], Measure.Heat, 1e-6),
        new(["MJ"], Measure.Heat, 1e-3),
        new(["GJ"], Measure.Heat, 1),
        new(["kWh"], Measure.Power, Energy.FromKilowattHours(1).Gigajoules),
        new(["MWh"], Measure.Power, Energy.FromKilowattHours(1000).Gigajoules),
    ];

    /// <summary>The remedy for a unit that cannot be read.</summary>
    public static string Help =>
        "Write one unit over another, such as lb/short ton, "
        + $"from {Prose.List(Known.Select(unit => unit.Symbol))}. A bare ton may be a tonne or a short ton.";

    public static RatioUnit? Parse(string text)
    {
        var parts = text.Split('/');
        if (parts.Length != 2 || Find(parts[0]) is not { } top || Find(parts[1]) is not { } bottom)
        {
            return null;
        }

        return new RatioUnit($"{top.Symbol}/{bottom.Symbol}", top.Measure, bottom.Measure, top.Size / bottom.Size);
    }

    private static SimpleUnit? Find(string name) =>
        Array.Find(Known, unit => unit.Spellings.Any(spelling => Names.Key(spelling) == Names.Key(name)));

    private sealed record SimpleUnit(string[] Spellings, Measure Measure, double Size)
    {
        public string Symbol => Spellings[0];
    }
}
