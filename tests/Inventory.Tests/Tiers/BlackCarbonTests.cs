using Inventory.Estimation;
using Inventory.Tests.Support;
using Inventory.Tiers;
using Inventory.Tracing;
using Microsoft.Extensions.DependencyInjection;
using static Inventory.Pollutant;
using static Inventory.Tests.Support.Engine;

namespace Inventory.Tests.Tiers;

public class BlackCarbonTests
{
    [Fact]
    public void Production_outside_any_plant_takes_its_technologys_share()
    {
        var project = new Project
        {
            Production = [Made(2020, 100, "primary"), Made(2020, 100, "secondary")],
            Factors = [new Factor(BC, FactorValue.From(10, Unit.PercentOfPM25), "secondary")],
        };

        project.Compile()[2020, BC].Is((20 * 0.001) + (19 * 0.1));
    }

    [Fact]
    public void An_own_share_or_an_own_dust_factor_makes_it_Tier_2_beside_a_report()
    {
        var project = new Project
        {
            Production = [Made(2020, 100)],
            Facilities = [Listed("north", 2020, 0, null)],
            Releases = [Released("north", 2020, BC, 1)],
        };

        project.Compile()[2020, BC].Is(0.019, Tier.One);
        (project with { Factors = [Own(PM25, 100)] }).Compile()[2020, BC].Is(0.01, Tier.Two);
        (project with { Factors = [new Factor(BC, FactorValue.From(1, Unit.PercentOfPM25), null)] })
            .Compile()[2020, BC]
            .Is(0.19, Tier.Two);
    }

    [Fact]
    public void An_abated_default_is_not_questioned_again_for_its_share()
    {
        var project = new Project
        {
            Production = [Made(2020, 100, "primary", "wet-esp")],
            Facilities = [Listed("north", 2020, 10, "primary", "wet-esp")],
            Releases = [Released("north", 2020, BC, 0.001)],
        };

        Assert.Equal(
            [PM25, PM10, TSP],
            project.Compile().Found("abatement-on-default").Select(finding => finding.Pollutant)
        );
    }

    [Fact]
    public void It_follows_the_PM25_of_an_estimator_that_names_no_parts()
    {
        var services = new ServiceCollection()
            .AddInventory()
            .AddGuidebookTiers()
            .AddSingleton<IEmissionEstimator>(new Measured())
            .BuildServiceProvider();

        services
            .GetRequiredService<InventoryCompiler>()
            .Compile(new Project { Production = [Made(2020, 100)] })
            .AsT0[2020, BC]
            .Is(0.007, Tier.Three);
    }

    private static readonly Project Both = new()
    {
        Production = [Made(2020, 100, "primary"), Made(2020, 50, "secondary")],
    };
    private static readonly Project Reported = Both with
    {
        Facilities = [Listed("north", 2020, 100)],
        Releases = [Released("north", 2020, PM25, 4)],
    };

    [Fact]
    public void It_is_a_share_of_fine_dust_after_abatement()
    {
        var cell = new Project { Production = [Made(2020, 100, "primary", "multicyclone")] }
            .Compile()[2020, BC]
            .Is(20 * 0.25 * 0.001, Tier.Two);
        Assert.Equal("tier-2", cell.Estimator);
        Assert.StartsWith("BC is a share of PM2.5, after abatement. No plant", cell.Reason, StringComparison.Ordinal);
        Assert.Contains("BC (share of PM2.5)", cell.Explain(), StringComparison.Ordinal);
    }

    [Fact]
    public void It_follows_a_reported_figure()
    {
        var cell = Reported.Compile()[2020, BC].Is((4 + 9.5) * 0.001, Tier.Three);
        Assert.Equal([Basis.OtherFraction, Basis.Factor], cell.Parts.Select(part => part.Basis));
        Assert.Equal("BC of secondary", cell.Parts[1].Emission.Label);
    }

    [Fact]
    public void Each_technology_takes_its_own_share() =>
        (Reported with { Factors = [Share(10, "primary")] }).Compile()[2020, BC].Is(0.4 + 0.0095, Tier.Three);

    [Fact]
    public void An_own_share_of_default_dust_is_tier_2() =>
        new Project { Production = [Made(2020, 100)], Factors = [Share(10)] }
            .Compile()[2020, BC]
            .Is(1.9, Tier.Two);

    [Fact]
    public void It_takes_the_key_of_fine_dust()
    {
        var cell = (Both with { Factors = [new(PM25, NotationKey.IE)] }).Compile()[2020, BC].Is(NotationKey.IE);
        Assert.Equal(("tier-1", "BC is a share of PM2.5, which has this key."), (cell.Estimator, cell.Reason));
    }

    [Fact]
    public void A_factor_that_is_a_mass_is_abated_as_fine_dust() =>
        new Project
        {
            Production = [Made(2020, 100, "primary", "multicyclone"), Made(2020, 50, "secondary")],
            Factors = [Own(BC, 2, "primary")],
        }
            .Compile()[2020, BC]
            .Is((0.2 * 0.25) + 0.0095, Tier.Two);

    [Fact]
    public void A_plants_own_figure_goes_before_the_share() =>
        (Reported with { Releases = [.. Reported.Releases, Released("north", 2020, BC, 1)] })
            .Compile()[2020, BC]
            .Is(1.0095, Tier.Three);

    [Fact]
    public void A_plant_with_two_shares_weighs_them_by_its_profile()
    {
        var project = Reported with
        {
            Facilities = [Listed("north", 2020, 100), Listed("north", 2020, 50, "secondary")],
            Factors = [Share(10, "primary")],
        };
        project.Compile()[2020, BC].Is(4 * (2 + 0.0095) / (20 + 9.5), Tier.Three);
    }

    [Fact]
    public void A_plant_with_two_technologies_and_one_share_takes_it()
    {
        var project = Reported with
        {
            Facilities = [Listed("north", 2020, 100), Listed("north", 2020, 50, "secondary")],
            Factors = [Share(10, "primary"), Share(10, "secondary")],
        };
        project.Compile()[2020, BC].Is(0.4, Tier.Three);
    }

    [Fact]
    public void A_technologys_key_leaves_its_part_out() =>
        (Both with { Factors = [new(BC, NotationKey.NA, "primary")] }).Compile()[2020, BC].Is(0.0095);

    [Fact]
    public void A_share_of_dust_that_has_a_key_has_that_key() =>
        (Both with { Factors = [new(BC, NotationKey.NA, "primary"), new(PM25, NotationKey.IE, "secondary")] })
            .Compile()[2020, BC]
            .Is(NotationKey.IE);

    [Fact]
    public void The_tier_1_remainder_of_a_reported_figure_is_a_share_of_tier_1_dust() =>
        new Project
        {
            Production = [Made(2020, 100)],
            Facilities = [Listed("north", 2020, 95)],
            Releases = [Released("north", 2020, BC, 1)],
            Settings = new() { Tier3 = new() { Remainder = Remainder.Tier1 } },
        }
            .Compile()[2020, BC]
            .Is(1 + 0.00095, Tier.Three);

    private static Factor Share(double percent, string technology = null) =>
        new(BC, FactorValue.FromPercentOfPM25(percent), technology);

    private sealed class Measured : IEmissionEstimator
    {
        public string Name => "measured";

        public Tier Tier => Tier.Three;

        public Estimate Estimate(EstimationContext context) =>
            context.Pollutant == PM25
                ? Estimation.Estimate.Of(new Input(InputKind.Report, "PM2.5", 7, Unit.Tonne), Tier, "Made up.")
                : null;
    }
}
