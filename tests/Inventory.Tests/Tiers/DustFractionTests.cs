using Inventory.Estimation;
using Inventory.Tests.Support;
using static Inventory.Pollutant;
using static Inventory.Tests.Support.Engine;

namespace Inventory.Tests.Tiers;

// The primary profile is TSP 320, PM10 260 and PM2.5 200.
public class DustFractionTests
{
    [Theory]
    [InlineData(null, 13.0, null, 16, 13, 10)]
    [InlineData(16.0, null, null, 16, 13, 10)]
    [InlineData(null, null, 10.0, 16, 13, 10)]
    [InlineData(50.0, 13.0, null, 50, 13, 10)]
    [InlineData(null, 13.0, 1.0, 16, 13, 1)]
    [InlineData(16.0, null, 1.0, 16, 13, 1)]
    [InlineData(16.0, null, 15.0, 16, 15, 15)]
    [InlineData(16.0, null, 20.0, 16, 16, 20)]
    public void The_missing_fractions_follow_PM10_else_TSP_else_fine_dust_and_stay_in_order(
        double? tsp,
        double? pm10,
        double? fine,
        double allTsp,
        double allPm10,
        double allFine
    )
    {
        var releases = new[] { (TSP, tsp), (PM10, pm10), (PM25, fine) }
            .Where(its => its.Item2 is not null)
            .Select(its => Released("north", 2020, its.Item1, its.Item2.Value));
        var inventory = (Plant(Listed("north", 2020, 100)) with { Releases = [.. releases] }).Compile();
        inventory[2020, TSP].Is(allTsp, Tier.Three);
        inventory[2020, PM10].Is(allPm10, Tier.Three);
        inventory[2020, PM25].Is(allFine, Tier.Three);
        inventory[2020, BC].Is(allFine / 1000, Tier.Three);
    }

    [Fact]
    public void The_profile_is_the_plants_own_after_abatement()
    {
        var cell = Plant(Listed("north", 2020, 100, "primary", "wet-esp"))
            .Compile()[2020, PM25]
            .Is(13 * 11.2 / (11.2 + 2.16));
        Assert.Equal(Basis.OtherFraction, cell.Parts[0].Basis);
        Assert.Contains("PM2.5 of north, from its PM10 (size profile)", cell.Explain(), StringComparison.Ordinal);
    }

    [Fact]
    public void Two_lines_are_weighed_by_their_production() =>
        Plant(Listed("north", 2020, 75), Listed("north", 2020, 25, "secondary"))
            .Compile()[2020, TSP]
            .Is(13 * 320 / 257.5);

    [Fact]
    public void Without_production_the_lines_weigh_the_same() =>
        (
            Plant(Listed("north", 2020, 75), Listed("north", 2020, null, "secondary")) with
            {
                Settings = new() { Tier3 = new() { Complete = true } },
            }
        )
            .Compile()[2020, TSP]
            .Is(13 * 640 / 510.0);

    [Fact]
    public void The_share_is_applied_once() =>
        Plant(Listed("north", 2020, 100) with { Share = Fraction.FromRatio(0.5) }).Compile()[2020, TSP].Is(8);

    [Fact]
    public void A_device_that_catches_everything_leaves_the_unabated_profile() =>
        (
            Plant(Listed("north", 2020, 100, "primary", "wall")) with
            {
                Devices = [new("wall", TSP, Fraction.FromRatio(1))],
            }
        )
            .Compile()[2020, TSP]
            .Is(16);

    [Fact]
    public void A_profile_that_is_out_of_order_is_held_to_the_report()
    {
        var inventory = (
            Plant(Listed("north", 2020, 100)) with
            {
                Factors = [Own(TSP, 100), Own(PM25, 500), Own(BC, 900)],
            }
        ).Compile();
        Assert.All([TSP, PM10, PM25, BC], pollutant => inventory[2020, pollutant].Is(13));
    }

    [Fact]
    public void Derived_dust_is_never_less_than_reported_black_carbon()
    {
        var inventory = (
            Plant(Listed("north", 2020, 100)) with
            {
                Releases = [Released("north", 2020, TSP, 16), Released("north", 2020, BC, 14)],
            }
        ).Compile();
        Assert.All([PM10, PM25, BC], pollutant => inventory[2020, pollutant].Is(14));
    }

    [Fact]
    public void Dust_says_nothing_of_other_pollutants() =>
        Plant(Listed("north", 2020, 100)).Compile()[2020, Pb].Is(1.6, Tier.Two);

    [Fact]
    public void BC_follows_the_plants_PM25_and_never_passes_it()
    {
        var project = new Project
        {
            Production = [Made(2020, 200, "primary")],
            Facilities = [Listed("north", 2020, 100), Listed("south", 2020, 100)],
            Releases =
            [
                Released("north", 2020, PM10, 50),
                Released("north", 2020, PM25, 2),
                Released("south", 2020, BC, 1),
            ],
        };

        project.Compile()[2020, BC].Is(1.002, Tier.Three);
        (project with { Factors = [Own(BC, 400)] }).Compile()[2020, BC].Is(3, Tier.Three);
    }

    [Fact]
    public void A_fraction_without_a_factor_is_not_derived()
    {
        var project = new Project
        {
            Production = [Made(2020, 100, "primary")],
            Facilities = [Listed("north", 2020, 100)],
            Releases = [Released("north", 2020, PM10, 26)],
            Factors = [new Factor(TSP, NotationKey.NA, "primary")],
        };

        project.Compile()[2020, TSP].Is(NotationKey.NA);
    }

    private static Project Plant(params FacilityRecord[] rows) =>
        new()
        {
            Production = [Made(2020, 100)],
            Facilities = rows,
            Releases = [Released("north", 2020, PM10, 13)],
        };
}
