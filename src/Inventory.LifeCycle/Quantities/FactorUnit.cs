namespace Inventory.LifeCycle;

/// <summary>A unit that factors are printed in: the only place where a factor meets a bare number.</summary>
internal sealed class FactorUnit(string symbol, Func<double, Co2ePerTonne> read, Func<Co2ePerTonne, double> write)
{
    public static FactorUnit PerTonne { get; } =
        new("t CO2e/t", Co2ePerTonne.FromTonnesPerTonne, factor => factor.TonnesPerTonne);

    public static FactorUnit PerShortTon { get; } =
        new(
            "t CO2e/short ton",
            value => Co2ePerShortTon.FromTonnesPerShortTon(value).ToPerTonne(),
            factor => factor.ToPerShortTon().TonnesPerShortTon
        );

    public static FactorUnit CarbonShortTon { get; } =
        new(
            "t C/short ton",
            value => CarbonPerShortTon.FromTonnesOfCarbon(value).ToCo2e().ToPerTonne(),
            factor => factor.ToPerShortTon().ToCarbon().TonnesOfCarbon
        );

    public static IReadOnlyList<FactorUnit> All { get; } =
    [
        PerTonne,
        Metric("kg CO2e/t", 0.001),
        Metric("kg CO2e/kg", 1),
        PerShortTon,
        Metric("t C/t", Co2e.PerCarbon),
        CarbonShortTon,
    ];

    public string Symbol => symbol;

    public Co2ePerTonne Read(double value) => read(value);

    public double Number(Co2ePerTonne factor) => write(factor);

    private static FactorUnit Metric(string symbol, double size) =>
        new(symbol, value => Co2ePerTonne.FromTonnesPerTonne(value * size), factor => factor.TonnesPerTonne / size);
}
