using Inventory.LifeCycle;
using static Inventory.Tests.LifeCycle.Flows;

namespace Inventory.Tests.LifeCycle;

public class CanadaTests
{
    // Two printed figures and their printed difference are each rounded to 0.01.
    private const double Rounding = 0.0101;

    private static GhgSource Canada => GhgSource.Canada2005;

    public static IEnumerable<FactorCase> Cases =>
        from withoutSinks in new[] { false, true }
        from gas in Enum.GetValues<LandfillGas>()
        select new FactorCase { WithoutSinks = withoutSinks, Landfill = gas };

    [Theory]
    [InlineData(false, CanadaExhibits.WithSinks)]
    [InlineData(true, CanadaExhibits.WithoutSinks)]
    public void Exhibits_8_1_and_8_2_are_as_published(bool withoutSinks, string exhibit) =>
        Assert.Empty(Gaps(exhibit, AllColumns(withoutSinks), factor => factor.Value?.TonnesPerTonne, 0));

    [Fact]
    public void Exhibit_8_5_is_as_published() =>
        Assert.Empty(
            Gaps(
                CanadaExhibits.Energy,
                AllColumns(false).Where(factor => factor.Pathway != Pathway.Composting),
                factor => factor.Energy?.GigajoulesPerTonne,
                0
            )
        );

    [Fact]
    public void Exhibit_8_3_follows_but_for_its_zero_for_composting_tires() =>
        Assert.Equal(
            [("tires", Pathway.Composting)],
            Gaps(
                CanadaExhibits.AgainstLandfillWithSinks,
                Canada.AgainstLandfilling(),
                factor => factor.Value?.TonnesPerTonne,
                Rounding
            )
        );

    [Fact]
    public void Exhibit_8_4_follows_but_for_anaerobic_digestion() =>
        Assert.Equal(
            Canada.Materials.Select(material => (material, Pathway.AnaerobicDigestion)),
            Gaps(
                CanadaExhibits.AgainstLandfillWithoutSinks,
                Canada.AgainstLandfilling(new FactorCase { WithoutSinks = true }),
                factor => factor.Value?.TonnesPerTonne,
                Rounding
            )
        );

    [Fact]
    public void Exhibit_8_6_follows_but_for_five_cells_that_it_leaves_NA() =>
        Assert.Equal(
            new[] { "personal-computers", "televisions", "microwaves", "vcrs", "tires" }.Select(material =>
                (material, Pathway.AnaerobicDigestion)
            ),
            Gaps(
                CanadaExhibits.EnergyAgainstLandfill,
                Canada.AgainstLandfilling().Where(factor => factor.Pathway != Pathway.Composting),
                factor => factor.Energy?.GigajoulesPerTonne,
                Rounding
            )
        );

    [Theory]
    [InlineData("steel", -1.18)]
    [InlineData("glass", -0.10)]
    [InlineData("aluminum", -6.49)]
    [InlineData("hdpe", -2.27)]
    [InlineData("newsprint", -2.75)]
    [InlineData("personal-computers", -1.60)]
    [InlineData("tires", -3.29)]
    public void Recycling_is_derived_to_within_five_hundredths(string material, double published) =>
        Assert.Equal(published, Canada.Derived(material, Pathway.Recycling), 0.05);

    [Fact]
    public void Forest_carbon_follows_the_open_loop() =>
        Assert.All(
            Canada
                .Derive()
                .Where(factor => factor.Components.ContainsKey(GhgComponent.ForestCarbon))
                .Zip([-2.45, -2.84, -3.04, -3.02]),
            pair => Assert.Equal(pair.Second, pair.First.Components[GhgComponent.ForestCarbon].TonnesPerTonne, 0.03)
        );

    [Fact]
    public void Every_gap_and_every_factor_that_is_published_only_has_a_note_and_no_other_has()
    {
        var factors = GhgSource.All.SelectMany(source =>
            Cases
                .Append(new FactorCase { Virgin = true })
                .Where(source.Prints)
                .SelectMany(which => source.Derive(null, which))
                .Select(factor => (source.Unit, Factor: factor))
        );

        Assert.All(factors, its =>
            Assert.Equal(
                its.Factor.HasGap(its.Unit) || its.Factor is { Value: null, Published.Value: not null },
                its.Factor.Note is not null
            )
        );
    }

    [Theory]
    [InlineData("national", 281)]
    [InlineData("us", 680)]
    [InlineData("marginal", 136 * 3.6)]
    [InlineData("alberta", 1038)]
    [InlineData("production-weighted", (0.9 * 10) + (0.1 * 28))]
    public void The_grid_sets_the_emissions_of_the_58_GJ_that_recycled_aluminium_saves(
        string grid,
        double gramsPerKilowattHour
    )
    {
        var clean = Canada.Derived(
            "aluminum",
            Pathway.Recycling,
            new GhgOverrides { Electricity = Co2ePerEnergy.FromGramsPerKilowattHour(0) }
        );

        Assert.Equal(
            -58 / 3.6 * gramsPerKilowattHour / 1000 * 0.84,
            Canada.Derived("aluminum", Pathway.Recycling, new GhgOverrides { Grid = grid }) - clean,
            1e-9
        );
    }

    [Fact]
    public void The_retention_of_steel_reaches_combustion_and_the_goods_that_hold_steel() =>
        Assert.Equal(
            ["steel", "white-goods", "personal-computers", "televisions", "microwaves", "vcrs"],
            Canada
                .Derive(new GhgOverrides { Retention = Share(90, "steel") })
                .Where(factor => factor.IsOverridden && factor.Published.Pathway == Pathway.Combustion)
                .Select(factor => factor.Published.Material)
        );

    [Fact]
    public void A_landfill_that_captures_no_gas_is_one_without_collection_and_one_that_flares_all_emits_no_methane()
    {
        var flaring = new FactorCase { Landfill = LandfillGas.Flaring, WithoutSinks = true };

        Assert.Equal(
            1.88,
            Canada.Derived(
                "fine-paper",
                Pathway.Landfilling,
                new GhgOverrides { GasCollection = Fraction.FromPercent(0) },
                flaring
            ),
            1e-12
        );
        Assert.Equal(
            0.0146,
            Canada.Derived(
                "fine-paper",
                Pathway.Landfilling,
                new GhgOverrides { GasCollection = Fraction.FromPercent(100) },
                flaring
            ),
            1e-12
        );
    }

    [Fact]
    public void The_printed_electricity_credits_of_combustion_are_those_of_the_marginal_grid_in_carbon()
    {
        var burnt = Canada
            .Derive()
            .Where(factor => factor is { Value: null, Published.Pathway: Pathway.Combustion })
            .ToList();

        Assert.Equal(9, burnt.Count);
        Assert.All(burnt, factor =>
            Assert.Equal(
                (factor.Published.Energy.Value.GigajoulesPerTonne - 0.11) * 0.136 * 12 / 44,
                factor.PublishedComponents[GhgComponent.AvoidedElectricity].TonnesPerTonne,
                0.005
            )
        );
    }

    private static IEnumerable<GhgFactor> AllColumns(bool withoutSinks) =>
        Enum.GetValues<LandfillGas>()
            .SelectMany(gas =>
                Canada
                    .Factors(new FactorCase { WithoutSinks = withoutSinks, Landfill = gas })
                    .Where(factor => gas == LandfillGas.NationalAverage || factor.Pathway == Pathway.Landfilling)
            );

    private static List<(string, Pathway)> Gaps(
        string exhibit,
        IEnumerable<GhgFactor> factors,
        Func<GhgFactor, double?> value,
        double tolerance
    )
    {
        var (printed, ours) = (Printed(exhibit), factors.ToLookup(factor => factor.Material));
        Assert.Equal(printed.Select(row => (row.Name, row.Values.Length)), ours.Select(row => (row.Key, row.Count())));
        return
        [
            .. printed
                .SelectMany(row => ours[row.Name].Zip(row.Values))
                .Where(cell =>
                    cell.Second is null
                        ? value(cell.First) is not null
                        : !(Math.Abs(cell.Second.Value - (value(cell.First) ?? double.NaN)) <= tolerance)
                )
                .Select(cell => (cell.First.Material, cell.First.Pathway)),
        ];
    }
}
