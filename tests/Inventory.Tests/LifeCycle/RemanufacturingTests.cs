using System.Globalization;
using Inventory.LifeCycle;
using static Inventory.Tests.LifeCycle.Flows;

namespace Inventory.Tests.LifeCycle;

public class RemanufacturingTests
{
    /// <summary>The two savings columns of Table 3-8, in lb for a short ton.</summary>
    internal const string Savings = """
        air-particulates-pm10 0.00E+00 0.00E+00
        air-particulates-total 1.03E+02 9.60E+01
        air-nitrogen-oxides 7.44E+01 6.95E+01
        air-hydrocarbons-non-ch4 4.54E+01 4.24E+01
        air-sulfur-oxides 1.62E+02 1.52E+02
        air-carbon-monoxide 2.14E+02 2.00E+02
        air-co2-biomass 0.00E+00 0.00E+00
        air-co2-non-biomass 2.05E+04 1.92E+04
        air-ammonia 2.22E-02 2.08E-02
        air-lead 3.81E-03 3.56E-03
        air-methane 1.17E-01 1.09E-01
        air-hydrochloric-acid 1.75E-04 1.63E-04
        solid-ash 1.75E+03 1.64E+03
        solid-sludge 0.00E+00 0.00E+00
        solid-scrap 0.00E+00 0.00E+00
        solid-other 2.01E+02 1.88E+02
        solid-red-mud 3.18E+03 2.97E+03
        water-dissolved-solids 1.03E+01 9.60E+00
        water-suspended-solids 4.03E+01 3.77E+01
        water-bod 2.46E+00 2.29E+00
        water-cod 3.64E+01 3.40E+01
        water-oil 7.70E-01 7.19E-01
        water-sulfuric-acid 1.09E+01 1.02E+01
        water-iron 2.84E+00 2.65E+00
        water-ammonia 2.11E-01 1.97E-01
        water-copper 0.00E+00 0.00E+00
        water-cadmium 0.00E+00 0.00E+00
        water-arsenic 0.00E+00 0.00E+00
        water-mercury 2.30E-07 2.15E-07
        water-phosphate 0.00E+00 0.00E+00
        water-selenium 0.00E+00 0.00E+00
        water-chromium 5.05E-06 4.72E-06
        water-lead 2.35E-06 2.20E-06
        water-zinc 3.20E-05 2.99E-05
        """;

    private static RemanufacturedMaterial Aluminum => RemanufacturedMaterial.Aluminum;

    /// <summary>The savings that do not round to the three printed digits.</summary>
    internal static IEnumerable<(string Item, string Column, double Ours, double Printed)> Gaps() =>
        from pair in Aluminum.ReleaseSavings().Zip(Printed(Savings))
        from column in new[]
        {
            ("product", pair.First.PerProduct, pair.Second.Values[0].Value),
            ("scrap", pair.First.PerInput, pair.Second.Values[1].Value),
        }
        where Digits(column.Item2.PoundsPerShortTon) != Digits(column.Item3)
        select (pair.First.Item, column.Item1, column.Item2.PoundsPerShortTon, column.Item3);

    [Theory]
    [InlineData("material-resource-energy", 15_233_618, 0, 15_233_618, 14_230_376)]
    [InlineData("process-energy", 186_331_350, 5_931_707, 180_399_643, 168_519_050)]
    [InlineData("pre-combustion-process-energy", 4_684_598, 413_241, 4_271_357, 3_990_058)]
    [InlineData("transportation-energy", 4_010_197, 352_501, 3_657_696, 3_416_811)]
    [InlineData("pre-combustion-transportation-energy", 482_768, 42_987, 439_781, 410_818)]
    [InlineData("total-energy", 210_742_532, 6_740_436, 204_002_096, 190_567_114)]
    public void Table_3_9_is_within_a_hundredth_of_a_percent(
        string item,
        double virgin,
        double recycled,
        double perProduct,
        double perInput
    )
    {
        var saving = Aluminum.EnergySavings().Single(its => its.Item == item);

        Assert.All(
            new[]
            {
                (virgin, saving.Virgin),
                (recycled, saving.Recycled),
                (perProduct, saving.PerProduct),
                (perInput, saving.PerInput),
            },
            pair => Assert.Equal(pair.Item1, pair.Item2.BtuPerShortTon, pair.Item1 * 1e-4)
        );
    }

    [Fact]
    public void Table_3_8_has_all_its_releases_and_no_gap_is_more_than_one_in_the_last_printed_digit()
    {
        Assert.Equal(Printed(Savings).Select(row => row.Name), Aluminum.ReleaseSavings().Select(saving => saving.Item));
        Assert.All(Gaps(), gap =>
            Assert.Equal(gap.Printed, gap.Ours, Math.Pow(10, Math.Floor(Math.Log10(gap.Printed)) - 2) * 1.5)
        );
    }

    [Fact]
    public void Actual_generation_takes_the_place_of_the_default()
    {
        var release = new ManufacturingRelease(Kilograms(1), Kilograms(10), Kilograms(7), Kilograms(2));

        Assert.Equal(6, release.Total.KilogramsPerTonne);

        static MassPerTonne Kilograms(double value) => MassPerTonne.FromKilogramsPerTonne(value);
    }

    private static string Digits(double value) => value.ToString("E2", CultureInfo.InvariantCulture);
}
