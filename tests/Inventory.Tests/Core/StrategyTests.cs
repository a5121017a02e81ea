using Inventory.Estimation;
using Inventory.Tests.Support;
using Inventory.Tiers;
using Inventory.Tracing;
using Microsoft.Extensions.DependencyInjection;
using static Inventory.Tests.Support.Engine;

namespace Inventory.Tests.Core;

/// <summary>How a user's factors and estimators work together with ours.</summary>
public sealed class StrategyTests
{
    private static readonly Project National = new() { Production = [Made(2024, 100, "primary")] };

    /// <summary>A plant with a tenth of the production reports 5 g/t of lead.</summary>
    private static readonly Project WithPlant = National with
    {
        Facilities = [Listed("north", 2024, 10)],
        Releases = [Released("north", 2024, Pollutant.Pb, 0.05)],
    };

    [Fact]
    public void A_released_estimator_keeps_its_results_and_is_warned_of_where_it_is_passed_over()
    {
        var compiler = CompilerWith(services => services.AddSingleton<IEmissionEstimator, FiveGramsOfLead>());

        var alone = compiler.Compile(National).AsT0;
        var withPlant = compiler.Compile(WithPlant).AsT0;

        alone[2024, Pollutant.Pb].Is(0.5, Tier.Two);
        Assert.Empty(alone.Found("estimator-passed-over"));

        // 0.05 t reported, and 90 kt × 16 g/t
        withPlant[2024, Pollutant.Pb].Is(1.49, Tier.Three);
        var warning = Assert.Single(withPlant.Found("estimator-passed-over"));
        Assert.Equal((Severity.Warning, 2024, Pollutant.Pb), (warning.Severity, warning.Year, warning.Pollutant));
        Assert.False(new ReviewSettings().FailsStrictRun([warning]));
        Assert.True(new ReviewSettings { Level = 2 }.FailsStrictRun([warning]));
    }

    [Fact]
    public void Nothing_is_passed_over_where_plants_cover_all_production()
    {
        var compiler = CompilerWith(services => services.AddSingleton<IEmissionEstimator, FiveGramsOfLead>());

        var inventory = compiler.Compile(WithPlant with { Facilities = [Listed("north", 2024, 100)] }).AsT0;

        inventory[2024, Pollutant.Pb].Is(0.05, Tier.Three);
        Assert.Empty(inventory.Found("estimator-passed-over"));
    }

    [Fact]
    public void The_project_goes_before_any_source_and_the_last_source_before_the_others()
    {
        var compiler = CompilerWith(services =>
            services
                .AddSingleton<IFactorSource>(
                    new Fixed(Own(Pollutant.Pb, 1), Own(Pollutant.Cd, 1), Own(Pollutant.Hg, 1))
                )
                .AddSingleton<IFactorSource>(new Fixed(Own(Pollutant.Pb, 2), Own(Pollutant.Cd, 2)))
        );

        var inventory = compiler.Compile(National with { Factors = [Own(Pollutant.Pb, 3)] }).AsT0;

        inventory[2024, Pollutant.Pb].Is(0.3);
        inventory[2024, Pollutant.Cd].Is(0.2);
        inventory[2024, Pollutant.Hg].Is(0.1);
    }

    [Fact]
    public void Tier_1_sets_a_source_aside() =>
        CompilerWith(services => services.AddSingleton<IFactorSource>(new Fixed(Own(Pollutant.Pb, 5))))
            .Compile(National, Tier.One)
            .AsT0[2024, Pollutant.Pb]
            .Is(1.9, Tier.One);

    [Fact]
    public void Factors_of_one_source_that_contradict_each_other_are_an_error()
    {
        var source = new Fixed(Own(Pollutant.Pb, 5), Own(Pollutant.Pb, 6));

        var result = CompilerWith(services => services.AddSingleton<IFactorSource>(source)).Compile(National);

        Assert.Single(result.AsT1.Errors);
    }

    private static InventoryCompiler CompilerWith(Func<IServiceCollection, IServiceCollection> add) =>
        add(new ServiceCollection().AddInventory().AddGuidebookTiers())
            .BuildServiceProvider()
            .GetRequiredService<InventoryCompiler>();

    private sealed class Fixed(params Factor[] factors) : IFactorSource
    {
        public IEnumerable<Factor> FactorsFor(Project project) => factors;
    }

    private sealed class FiveGramsOfLead : IEmissionEstimator
    {
        private static readonly Input Factor = new(InputKind.Factor, "made-up factor", 5, Pollutant.Pb.FactorUnit);

        public string Name => "five-grams";

        public Tier Tier => Tier.Two;

        public Estimate Estimate(EstimationContext context) =>
            context.Pollutant == Pollutant.Pb
                ? Inventory.Estimation.Estimate.Of(context.Activity.Production * Factor, Tier, "Made up.")
                : null;
    }
}
