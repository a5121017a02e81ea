using Inventory.LifeCycle;
using Inventory.Tests.Support;
using static Inventory.Tests.Support.Engine;

namespace Inventory.Tests.LifeCycle;

public class MemoTests
{
    private const double Primary = (6.24 + 0.21) / 0.90718474;
    private const double Secondary = ((0.93 * 0.58) + (0.07 * 1.58)) / 0.90718474;

    [Fact]
    public void Primary_is_virgin_ingot_and_secondary_the_scrap_mix_and_the_rest_is_not_estimated()
    {
        var lines = Memo([Made(2020, 100, "primary"), Made(2020, 20, "secondary"), Made(2020, 150)]).Lines;

        Assert.Equal(
            [("primary", 100_000), ("secondary", 20_000), ("other", 30_000)],
            lines.Select(line => (line.Item, line.Mass.AsT0.Tonnes))
        );
        Close(100_000 * Primary, lines[0].Emissions.AsT0.Tonnes);
        Close(20_000 * Secondary, lines[1].Emissions.AsT0.Tonnes);
        Assert.Equal(NotationKey.NE, lines[2].Emissions.AsT1);
    }

    [Fact]
    public void Production_of_unknown_technology_alone_gives_no_memo() => Assert.Empty(Memo([Made(2020, 100)]).Lines);

    [Fact]
    public void A_year_without_production_keeps_its_key() =>
        Assert.Equal(
            [NotationKey.NO, NotationKey.NO],
            Memo([Made(2020, 1, "primary"), Made(2021, 0, "primary")])
                .Lines.Where(line => line.Year == 2021)
                .Select(line => line.Emissions.AsT1)
        );

    [Fact]
    public void A_material_without_a_factor_has_a_key_and_a_finding()
    {
        var memo = Memo(
            [Made(2020, 100)],
            Flows.Flow("a", "copper-wire", Pathway.Composting, 1),
            Flows.Flow("a", "hdpe", Pathway.Recycling, 1)
        );

        Assert.Equal(
            [NotationKey.NA, NotationKey.NE],
            memo.Lines.Where(line => line.Kind == MemoKind.Material).Select(line => line.Emissions.AsT1)
        );
        Assert.Equal(["ghg-factor", "ghg-factor"], memo.Findings.Select(finding => finding.Check));
    }

    [Fact]
    public void A_source_without_ingot_takes_that_of_WARM_13_and_says_so()
    {
        var footprint = CopperFootprint.Under(GhgSource.Canada2005);

        Assert.Same(GhgSource.Warm13, footprint.Source);
        Close(1000 * (Secondary - Primary), footprint.ShiftToSecondary(Mass.FromKilotonnes(1)).Tonnes);
        Close(1.8685 * 44 / 12 / 0.90718474, CopperFootprint.Under(GhgSource.Epa2005).Primary.TonnesPerTonne, 0.002);
    }

    private static GhgMemo Memo(ProductionRecord[] production, params MaterialFlow[] materials) =>
        GhgMemo.Of(new Project { Production = production }.Compile(), materials, GhgSource.Warm13);
}
