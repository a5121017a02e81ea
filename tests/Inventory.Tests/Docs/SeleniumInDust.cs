using Inventory;
using Inventory.Estimation;
using Inventory.Tracing;

namespace LibraryExamples;

public sealed class SeleniumInDust : IEmissionEstimator
{
    private static readonly Input Content = new(InputKind.Factor, "Se in dust", 0.2, Unit.Percent)
    {
        Source = new Source("a made-up dust analysis"),
        Interval = new Interval(0.1, 0.4),
    };

    public string Name => "selenium-in-dust";

    public Tier Tier => Tier.Two;

    public Estimate? Estimate(EstimationContext context)
    {
        var dust = context.EarlierCells.FirstOrDefault(cell => cell.Pollutant == Pollutant.TSP)?.Trace;
        return context.Pollutant == Pollutant.Se && dust is not null
            ? Inventory.Estimation.Estimate.Of(dust * Content, Tier, "Selenium is a measured share of dust.")
            : null;
    }
}
