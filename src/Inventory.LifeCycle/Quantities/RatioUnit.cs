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
    private static readonly (string[] Names, Measure Measure, double Size)[] Known =
    [
        (["lb", "lbs", "lbm"], Measure.Mass, Mass.From(1, Unit.Pound).Tonnes),
        (["short ton", "short tons"], Measure.Mass, Mass.From(1, Unit.ShortTon).Tonnes),
        (["g"], Measure.Mass, 1e-6),
        (["kg"], Measure.Mass, 1e-3),
        (["t", "tonne", "tonnes"], Measure.Mass, 1),
        (["gal"], Measure.Volume, 0.003785411784),
        (["ft3", "cuft"], Measure.Volume, 0.028316846592),
        (["l", "litre", "litres"], Measure.Volume, 0.001),
        (["m3"], Measure.Volume, 1),
        (["Btu"], Measure.Heat, Energy.FromBtu(1).Gigajoules),
        (["MMBtu"], Measure.Heat, Energy.FromBtu(1e6).Gigajoules),
        (["kJ"], Measure.Heat, 1e-6),
        (["MJ"], Measure.Heat, 1e-3),
        (["GJ"], Measure.Heat, 1),
        (["kWh"], Measure.Power, Energy.FromKilowattHours(1).Gigajoules),
        (["MWh"], Measure.Power, Energy.FromKilowattHours(1000).Gigajoules),
    ];

    /// <summary>The remedy for a unit that cannot be read.</summary>
    public static string Help =>
        "Write one unit over another, such as lb/short ton, "
        + $"from {Prose.List(Known.Select(unit => unit.Names[0]))}. A bare ton may be a tonne or a short ton.";

    public static RatioUnit? Parse(string text) =>
        text.Split('/') is [var top, var bottom] && Find(top) is >= 0 and var of && Find(bottom) is >= 0 and var per
            ? new RatioUnit(
                $"{Known[of].Names[0]}/{Known[per].Names[0]}",
                Known[of].Measure,
                Known[per].Measure,
                Known[of].Size / Known[per].Size
            )
            : null;

    private static int Find(string name) =>
        Array.FindIndex(Known, unit => unit.Names.Any(known => Names.Key(known) == Names.Key(name)));
}
