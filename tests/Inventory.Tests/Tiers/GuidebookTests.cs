using System.Globalization;
using Inventory.Tests.Support;
using Inventory.Text;
using Inventory.Tiers;

namespace Inventory.Tests.Tiers;

public class GuidebookTests
{
    private static readonly FactorSet Copper = Guidebook.Copper;

    [Theory]
    [InlineData(
        null,
        "TSP 320 100 1000, PM10 250 80 800, PM2.5 190 60 600, BC 0.1 0.05 0.2, SOx 3000 500 18000, Pb 19 6 60, Cd 11 9 19, Hg 0.023 0.016 0.039, "
            + "As 4 0.5 27, Cr 16 11 22, Cu 32 8 130, Ni 14 8.7 22, PCB 0.9 0.6 1.5, PCDD/F 5 0.01 800"
    )]
    [InlineData(
        "primary",
        "TSP 320 130 800, PM10 260 105 640, PM2.5 200 80 480, BC 0.1 0.05 0.2, SOx 10400 6000 18000, Pb 16 6 45, Cd 15 12 23, Hg 0.031 0.021 0.052, "
            + "As 7 2 27, Cr 21 15 29, Cu 57 25 130, Ni 19 12 29, PCDD/F 0.01 0.003 0.03"
    )]
    [InlineData(
        "secondary",
        "TSP 320 100 1000, PM10 250 80 800, PM2.5 190 60 600, BC 0.1 0.05 0.2, SOx 1320 500 3500, Pb 24 10 60, Cd 2.3 1.1 4.6, "
            + "As 2 0.5 5, Cu 28 8 100, Ni 0.13 0.057 0.17, PCB 3.7 2.4 6, PCDD/F 50 0.03 800"
    )]
    public void The_factors_are_as_printed(string? technology, string printed)
    {
        var table = Copper
            .Factors.Where(factor => factor.Technology == technology)
            .ToLookup(factor => factor.Value.IsT0);
        Assert.Equal(
            printed,
            string.Join(
                ", ",
                table[true]
                    .Select(f =>
                        FormattableString.Invariant(
                            $"{f.Pollutant} {f.Value.AsT0.Value} {f.Interval.Lower} {f.Interval.Upper}"
                        )
                    )
            )
        );
        Assert.All(table[true], factor =>
            Assert.Equal(
                factor.Pollutant == Pollutant.BC ? Unit.PercentOfPM25 : factor.Pollutant.FactorUnit,
                factor.Value.AsT0.Unit
            )
        );
        Assert.All(table[false], factor => Assert.Equal(NotationKey.NE, factor.Value.AsT1));
        Assert.Equal(25, table[true].Count() + table[false].Count());
    }

    [Theory]
    [InlineData("multicyclone", "Large 78.7, Coarse 75.8, Fine 75")]
    [InlineData("spray-tower", "Large 77.6, Coarse 74.4, Fine 72.5")]
    [InlineData("esp-spray-tower", "Large 95.1, Coarse 94.6, Fine 96.3")]
    [InlineData("wet-esp", "Large 98.2, Coarse 96.4, Fine 94.4")]
    [InlineData("modern-esp", "Large 99.95, Coarse 99.95, Fine 97.4")]
    [InlineData("crossflow-packed-bed-scrubber", "Large 71.9, Coarse 67.9, Fine 76.9")]
    [InlineData("floating-bed-scrubber", "Large 79.6, Coarse 76.8, Fine 75")]
    [InlineData("venturi-scrubber", "Large 96.7, Coarse 96.2, Fine 92.3")]
    [InlineData("modern-venturi-scrubber", "Large 99.9, Coarse 99.9, Fine 99")]
    [InlineData("dry-secondary-scrubber", "Large 99.1, Coarse 98.3, Fine 97.5")]
    [InlineData("coated-fabric-filter", "Large 98.1, Coarse 96.3, Fine 94.4")]
    [InlineData("modern-fabric-filter", "Large 99.95, Coarse 99.9, Fine 99.6")]
    [InlineData("single-contact-acid-plant", "SOx 97.6")]
    [InlineData("double-contact-acid-plant", "SOx 99.6")]
    [InlineData("dry-esp", "Hg 5, Cd 84.7, Ni 84.7, As 84.7, Pb 84.7")]
    [InlineData("state-of-the-art-fabric-filter", "Hg 10, Cd 99.99, Ni 99.99, As 99.99, Pb 99.99, PCDD/F 10")]
    public void The_efficiencies_are_as_printed(string device, string printed) =>
        Assert.Equal(
            printed,
            string.Join(
                ", ",
                Copper
                    .Efficiencies.Where(row => row.Device == device)
                    .Select(row => $"{row.Target.Value} {Numbers.Format(row.Efficiency.Percent)}")
            )
        );

    [ReferenceFact]
    public void The_39_factors_equal_the_EEA_databases()
    {
        var rows = Database().FindAll(row => row["Type"].EndsWith("Emission Factor", StringComparison.Ordinal));
        Assert.Equal((39, 39), (rows.Count, Copper.Factors.Count(factor => factor.Value.IsT0)));
        foreach (var row in rows)
        {
            var factor = Copper.Factors.Single(its =>
                Holds(its.Source, row) && its.Pollutant == Pollutant.Find(row["Pollutant"])
            );
            Assert.Equal(row["Technology"] == "NA" ? null : Technologies.Id(row["Technology"]), factor.Technology);
            Assert.Equal(
                (Number(row["Value"]), Number(row["CI_lower"]), Number(row["CI_upper"])),
                (factor.Value.AsT0.Value, factor.Interval.Lower, factor.Interval.Upper)
            );
            Assert.Equal(
                row["Unit"].Replace("/Mg copper", "/t", StringComparison.Ordinal),
                factor.Value.AsT0.Unit.Symbol
            );
        }
    }

    [ReferenceFact]
    public void The_49_efficiencies_equal_the_EEA_databases_but_for_three_rounded_bounds()
    {
        var rows = Database().FindAll(row => row["Type"].EndsWith("Efficiency", StringComparison.Ordinal));
        Assert.Equal((49, 49), (rows.Count, Copper.Efficiencies.Count));
        var (names, differing) = (new Estimation.DeviceNames(Copper), new List<string>());
        foreach (var row in rows)
        {
            var target = row["Pollutant"] switch
            {
                "particle > 10 μm" => "Large",
                "10 μm > particle > 2.5 μm" => "Coarse",
                "2.5 μm > particle" => "Fine",
                var pollutant => pollutant,
            };
            var ours = Copper.Efficiencies.Single(its =>
                Holds(its.Source, row)
                && its.Device == names.Resolve(row["Abatement"])
                && its.Target.Value.ToString() == target
            );
            Assert.Equal((row["Value"], row["CI_upper"]), (Ratio(ours.Efficiency), Ratio(ours.Upper)));

            // The database writes "> 99.95 %" as a value with an equal lower bound.
            if (Ratio(ours.Lower) != (row["CI_lower"] == row["Value"] ? "" : row["CI_lower"]))
            {
                differing.Add($"{ours.Device} {target} {Ratio(ours.Lower)} {row["CI_lower"]}");
            }
        }

        Assert.Equal(
            [
                "coated-fabric-filter Coarse 0.888 0.887",
                "crossflow-packed-bed-scrubber Coarse 0.038 0.0375",
                "esp-spray-tower Fine 0.888 0.887",
            ],
            differing.Order(StringComparer.Ordinal)
        );
    }

    private static List<Dictionary<string, string>> Database() =>
        RunResult
            .ParseCsv(File.ReadAllText(ReferenceData.File("eea-factor-database.csv")))
            .FindAll(row => row["NFR"] == "2.C.7.a");

    private static bool Holds(Source source, Dictionary<string, string> row) =>
        source.Name == $"Guidebook 2016, {row["Table"].Replace('_', ' ').Replace('-', '.')}";

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static string Ratio(Fraction? fraction) => fraction is { } known ? Numbers.Format(known.Ratio) : "";
}
