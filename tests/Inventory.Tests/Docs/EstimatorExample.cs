using Inventory;
using Inventory.Estimation;
using Inventory.Tests.Support;
using Inventory.Tiers;
using Inventory.Tracing;
using Inventory.Uncertainty;
using Microsoft.Extensions.DependencyInjection;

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

public sealed class EstimatorExample
{
    [Fact]
    public void An_own_estimator_gets_a_trace_and_an_interval()
    {
        using var services = new ServiceCollection()
            .AddInventory()
            .AddGuidebookTiers()
            .AddSingleton<IEmissionEstimator, SeleniumInDust>()
            .BuildServiceProvider();

        var inventory = services
            .GetRequiredService<InventoryCompiler>()
            .Compile(new Project { Production = [Engine.Made(2024, 100, "primary")] })
            .AsT0;
        var cell = inventory[2024, Pollutant.Se].Is(0.064, Tier.Two);
        Assert.Equal("selenium-in-dust", cell.Estimator);
        Assert.Contains("0.032 kt × 0.2 % = 0.064 t", cell.Explain(), StringComparison.Ordinal);
        Assert.Equal("tier-2", inventory[2024, Pollutant.Pb].Estimator);
        Assert.Contains(UncertaintyAnalysis.Of(inventory).Cells, figure =>
            figure.Pollutant == Pollutant.Se && figure.Drivers.Count > 1
        );
    }
}
