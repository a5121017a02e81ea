using Inventory.LifeCycle;
using static Inventory.Tests.LifeCycle.Flows;

namespace Inventory.Tests.LifeCycle;

public class WarmTests
{
    private static GhgSource Warm => GhgSource.Warm13;

    [Theory]
    [InlineData("aluminum-cans", -4.92, -9.11, 0.05, 0.04, -11.09)]
    [InlineData("aluminum-ingot", -7.47, -7.19, 0.05, 0.04, -7.47)]
    [InlineData("steel-cans", -3.06, -1.81, -1.55, 0.04, -3.67)]
    [InlineData("copper-wire", -7.03, -4.72, 0.05, 0.04, -7.10)]
    [InlineData("mixed-metals", -3.71, -4.38, -0.99, 0.04, -6.28)]
    public void Exhibits_7_and_11_are_published_as_printed_and_derived_to_within_three_hundredths(
        string material,
        double reduction,
        double recycling,
        double combustion,
        double landfilling,
        double virgin
    )
    {
        var factors = Warm.Derive()
            .Concat(
                Warm.Derive(null, new FactorCase { Virgin = true })
                    .Where(factor => factor.Published.Pathway == Pathway.SourceReduction)
            )
            .Where(factor => factor.Published.Material == material && factor.Published.Pathway != Pathway.Composting)
            .ToList();

        Assert.Equal(5, factors.Count);
        Assert.All(factors.Zip([reduction, recycling, combustion, landfilling, virgin]), pair =>
        {
            Assert.Equal(pair.Second, Warm.Unit.Number(pair.First.Published.Value.Value), 1e-12);
            Assert.Equal(pair.Second, Warm.Unit.Number(pair.First.Value.Value), 0.03);
        });
    }

    [Fact]
    public void Copper_recycling_is_the_open_loop_through_ingot() =>
        Assert.Equal(
            ((0.93 * (0.44 + 0.14)) + (0.07 * (1.40 + 0.18)) - (6.24 + 0.21)) * 0.81,
            Warm.Derived("copper-wire", Pathway.Recycling),
            1e-12
        );

    [Fact]
    public void A_combustor_without_steel_recovery_earns_no_credit()
    {
        var none = new GhgOverrides { SteelRecovery = Fraction.FromPercent(0) };

        Assert.Equal(0.05, Warm.Derived("steel-cans", Pathway.Combustion, none), 1e-12);
        Assert.Equal((0.35 * 0.06) + (0.65 * 0.05), Warm.Derived("mixed-metals", Pathway.Combustion, none), 1e-12);
    }

    [Fact]
    public void A_share_for_mixed_metals_holds_for_both_of_its_metals_and_for_nothing_else() =>
        Assert.Equal(
            ["mixed-metals"],
            Warm.Derive(new GhgOverrides { Retention = Share(50, "mixed-metals") })
                .Where(factor => factor.IsOverridden)
                .Select(factor => factor.Published.Material)
                .Distinct()
        );

    [Fact]
    public void Electricity_changes_copper_alone_and_a_US_grid_gives_nearly_the_published_factors()
    {
        var derived = Warm.Derive(new GhgOverrides { Electricity = Co2ePerEnergy.FromGramsPerKilowattHour(550) })
            .Where(factor => factor.IsOverridden)
            .ToList();

        Assert.Equal(
            [("copper-wire", Pathway.SourceReduction), ("copper-wire", Pathway.Recycling)],
            derived.Select(factor => (factor.Published.Material, factor.Published.Pathway))
        );
        Assert.All(derived, factor =>
            Assert.Equal(Warm.Unit.Number(factor.Published.Value.Value), Warm.Unit.Number(factor.Value.Value), 0.06)
        );
    }

    [Fact]
    public void Brass_scrap_comes_from_the_fuel_tables_of_2005()
    {
        var brass = new GhgOverrides
        {
            ScrapMix = new Dictionary<ScrapGrade, Fraction> { [ScrapGrade.Brass] = Fraction.FromPercent(100) },
        };

        Assert.Equal(((0.175 * 44 / 12) - 6.45) * 0.81, Warm.Derived("copper-wire", Pathway.Recycling, brass), 0.002);
        Assert.Contains("EPA 2005", Assert.Single(Warm.Model.Caveats(brass)).Message);
    }

    [Fact]
    public void The_later_factors_are_labelled_for_what_they_are()
    {
        Assert.Contains("not read from a printed table", GhgSource.Warm15.Description);
        Assert.Contains("no avoided emissions", GhgSource.EpaHub2025.Description);
        Assert.Equal([-6.72205, -4.489, null, 0.03, 0.02], Wire(GhgSource.Warm15));
        Assert.Equal([0.18, null, 0.01, 0.02], Wire(GhgSource.EpaHub2025));

        static IEnumerable<double?> Wire(GhgSource source) =>
            CopperFootprint
                .WireFactors()
                .Where(wire => wire.Source == source)
                .Select(wire =>
                    wire.Factor.Value is { } value
                        ? Math.Round(value.ToPerShortTon().TonnesPerShortTon, 9)
                        : (double?)null
                );
    }
}
