using Inventory.LifeCycle;
using static Inventory.Tests.LifeCycle.Flows;

namespace Inventory.Tests.LifeCycle;

public class Epa2005Tests
{
    private const string Wire = "copper-wire";

    private static GhgSource Epa => GhgSource.Epa2005;

    [Theory]
    [InlineData(Wire, "virgin", 2.0481, 0.0091)]
    [InlineData(Wire, "recycled", 1.6432, 0.0427)]
    [InlineData("copper-ingot", "virgin", 1.8105, 0.0580)]
    [InlineData("copper-ingot", "no1", 0.1121, 0.0311)]
    [InlineData("copper-ingot", "no2", 0.3703, 0.0407)]
    [InlineData("copper-ingot", "low-grade", 0.9475, 0.0371)]
    [InlineData("copper-ingot", "brass", 0.1490, 0.0260)]
    public void Each_of_the_14_fuel_tables_is_within_half_a_percent_of_its_printed_total(
        string item,
        string route,
        double process,
        double transport
    )
    {
        var made = Epa.Model.Made(item, route);

        Assert.Equal(process, Epa.Unit.Number(made[GhgComponent.ProcessEnergy]), process * 0.005);
        Assert.Equal(transport, Epa.Unit.Number(made[GhgComponent.Transport]), transport * 0.005);
        Assert.Equal(0.000001, Epa.Unit.Number(made[GhgComponent.NonEnergy]), 1e-15);
    }

    [Fact]
    public void The_derived_factors_stand_beside_the_printed_ones() =>
        Assert.Equal(
            [(-2.041, -2.03), (-1.384, -1.39), (null, null), (0.02, 0.02), (0.01, 0.01)],
            Epa.Derive().Select(factor => (Rounded(factor.Value), Rounded(factor.Published.Value)))
        );

    [Fact]
    public void Recycled_content_moves_source_reduction_between_the_two_routes()
    {
        Assert.Equal(
            -(2.0481 + 0.0091),
            Epa.Derived(Wire, Pathway.SourceReduction, new() { RecycledContent = Share(0) }),
            0.003
        );
        Assert.Equal(
            -(1.6432 + 0.0427),
            Epa.Derived(Wire, Pathway.SourceReduction, new() { RecycledContent = Share(100, Wire) }),
            0.003
        );
    }

    [Fact]
    public void Low_grade_and_brass_scrap_can_enter_the_mix()
    {
        var overrides = new GhgOverrides
        {
            ScrapMix = new Dictionary<ScrapGrade, Fraction>
            {
                [ScrapGrade.LowGrade] = Fraction.FromPercent(60),
                [ScrapGrade.Brass] = Fraction.FromPercent(40),
            },
            Retention = Share(90),
        };

        Assert.Equal(
            ((0.6 * 0.9846) + (0.4 * 0.175) - 1.8685) * 0.9,
            Epa.Derived(Wire, Pathway.Recycling, overrides),
            0.003
        );
    }

    [Fact]
    public void Electricity_for_a_kilowatt_hour_is_spread_over_the_fuel_that_the_tables_count()
    {
        // Virgin wire takes 61.2001 million Btu of it: 6,120.01 kWh at 10,000 Btu each.
        var clean = new GhgOverrides
        {
            RecycledContent = Share(0),
            FuelPerKilowattHour = Energy.FromBtu(10_000),
            Electricity = Co2ePerEnergy.FromGramsPerKilowattHour(0),
        };
        var dirty = clean with { Electricity = Co2ePerEnergy.FromGramsPerKilowattHour(1000) };

        Assert.Equal(-(2.0572 - 1.0025), Epa.Derived(Wire, Pathway.SourceReduction, clean), 0.002);
        Assert.Equal(
            -6.12001 * 12 / 44,
            Epa.Derived(Wire, Pathway.SourceReduction, dirty) - Epa.Derived(Wire, Pathway.SourceReduction, clean),
            1e-9
        );
    }

    [Fact]
    public void Overrides_that_do_not_fit_are_misuse()
    {
        GhgOverrides[] unfit =
        [
            new() { Retention = Share(101) },
            new() { Retention = Share(50, "hdpe") },
            new() { Grid = "quebec" },
            new() { ScrapMix = new Dictionary<ScrapGrade, Fraction> { [ScrapGrade.No1] = Fraction.FromPercent(90) } },
        ];

        Assert.All(unfit, overrides => Assert.Throws<ArgumentException>(() => Epa.Derive(overrides)));
        Assert.Throws<ArgumentException>(() => Epa.Factors(new FactorCase { WithoutSinks = true }));
    }

    private static double? Rounded(Co2ePerTonne? factor) =>
        factor is { } known ? Math.Round(Epa.Unit.Number(known), 3) : null;
}
