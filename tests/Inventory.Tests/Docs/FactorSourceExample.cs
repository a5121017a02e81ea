using Inventory;
using Inventory.Estimation;
using Inventory.Tests.Support;
using Inventory.Tiers;
using Inventory.Workflow;
using Microsoft.Extensions.DependencyInjection;

namespace LibraryExamples;

public sealed class NationalFactors : IFactorSource
{
    public IEnumerable<Factor> FactorsFor(Project project) =>
        [
            new(Pollutant.Pb, FactorValue.FromGramsPerTonne(5), Technologies.Primary)
            {
                Source = new Source("a made-up national database"),
                Interval = new Interval(3, 8),
            },
        ];
}

public sealed class FactorSourceExample
{
    [Fact]
    public void The_factor_serves_tier_2_and_the_remainder_of_tier_3()
    {
        using var services = new ServiceCollection()
            .AddInventory()
            .AddGuidebookTiers()
            .AddSubmissionBuilder()
            .AddSingleton<IFactorSource, NationalFactors>()
            .BuildServiceProvider();
        var builder = services.GetRequiredService<SubmissionBuilder>();
        var project = new Project { Production = [Engine.Made(2024, 100, "primary")] };
        var withPlant = project with
        {
            Facilities = [Engine.Listed("north", 2024, 10)],
            Releases = [Engine.Released("north", 2024, Pollutant.Pb, 0.05)],
        };

        builder.Build(project).AsT0.Inventory[2024, Pollutant.Pb].Is(0.5, Tier.Two);
        var package = builder.Build(withPlant).AsT0;

        package.Inventory[2024, Pollutant.Pb].Is(0.5, Tier.Three);
        Assert.Contains("a made-up national database", package["trace.csv"].ToText(), StringComparison.Ordinal);
        Assert.DoesNotContain(package.Findings, finding => finding.Check == "estimator-passed-over");
    }
}
