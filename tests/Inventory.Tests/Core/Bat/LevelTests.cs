using Inventory.Bat;
using static Inventory.Tests.Core.Bat.Measured;

namespace Inventory.Tests.Core.Bat;

public class LevelTests
{
    private const BatLevels Eu = BatLevels.Eu2016;
    private const BatLevels Guidebook = BatLevels.Guidebook2016;

    // Typed from the publications, apart from the tables under test. Bounds are in mg/Nm³; D is a daily average and P a sampling period.
    public static TheoryData<BatLevels, string, string, string, string, double?, double, string> Published { get; } =
        new()
        {
            { Eu, "BAT 37", "dust", "raw-materials", null, 2, 5, "P" },
            { Eu, "BAT 38", "dust", "concentrate-drying", null, 3, 5, "DP" },
            { Eu, "BAT 39", "dust", "primary-smelter", null, 2, 5, "D" },
            { Eu, "BAT 40", "dust", "secondary-smelter", null, 2, 4, "DP" },
            { Eu, "BAT 41", "dust", "holding-furnace", null, null, 5, "P" },
            { Eu, "BAT 42", "dust", "slag-furnace", null, 2, 5, "P" },
            { Eu, "BAT 43", "dust", "anode-furnace", null, 2, 5, "DP" },
            { Eu, "BAT 44", "dust", "anode-casting", null, 5, 15, "DP" },
            { Eu, "BAT 45", "dust", "melting-furnace", null, 2, 5, "DP" },
            { Eu, "BAT 46", "TVOC", "secondary-smelter", null, 3, 30, "DP" },
            { Eu, "BAT 48", "PCDD/F", "anode-furnace", "secondary", null, 1e-7, "P" },
            { Eu, "BAT 49", "SO2", "anode-furnace", "primary", 50, 500, "DP" },
            { Eu, "BAT 49", "SO2", "anode-furnace", "secondary", 50, 300, "DP" },
            { Eu, "BAT 11", "Hg", "primary-smelter", null, 0.01, 0.05, "DP" },
            { Guidebook, "Table 4.1", "dust", "raw-materials", null, 2, 5, "DP" },
            { Guidebook, "Table 4.1", "dust", "concentrate-drying", null, 3, 5, "DP" },
            { Guidebook, "Table 4.1", "dust", "primary-smelter", null, 2, 5, "DP" },
            { Guidebook, "Table 4.1", "dust", "secondary-smelter", null, 2, 4, "DP" },
            { Guidebook, "Table 4.1", "dust", "anode-furnace", null, 2, 5, "DP" },
            { Guidebook, "Table 4.1", "dust", "anode-casting", null, 5, 15, "DP" },
            { Guidebook, "Table 4.2", "SO2", "primary-smelter", null, 50, 500, "DP" },
            { Guidebook, "Table 4.2", "PCDD/F", "primary-smelter", null, null, 1e-7, "DP" },
            { Guidebook, "Table 4.2", "TVOC", "melting-furnace", null, 3, 30, "DP" },
        };

    [Fact]
    public void Every_level_is_listed_here() => Assert.Equal(BatLevel.All.Count, Published.Count);

    [Theory]
    [MemberData(nameof(Published))]
    public void A_level_holds_just_under_at_and_just_over_each_bound(
        BatLevels set,
        string source,
        string pollutant,
        string process,
        string? technology,
        double? lower,
        double upper,
        string periods
    )
    {
        const double Hair = 1e-9;
        List<(double, Verdict)> cases =
        [
            (upper * (1 - Hair), Verdict.Within),
            (upper, Verdict.Within),
            (upper * (1 + Hair), Verdict.Above),
        ];
        cases.AddRange(
            lower is { } end
                ? [(end * (1 - Hair), Verdict.Below), (end, Verdict.Within), (end * (1 + Hair), Verdict.Within)]
                : [(0, Verdict.Within)]
        );
        foreach (var (value, verdict) in cases)
        {
            foreach (
                var (kind, values) in WaysToMeasure(
                    At(value, process: process, pollutant: pollutant) with
                    {
                        Technology = technology,
                    }
                )
            )
            {
                var period = Assert.Single(Assess(set, values).Periods);
                Assert.Equal(periods.Contains(kind) ? verdict : Verdict.NotAssessed, period.Verdict);
                Assert.Contains(source, period.Basis, StringComparison.Ordinal);
            }
        }
    }

    [Theory]
    [InlineData(Eu, "TVOC", "primary-smelter", null, "no BAT level for TVOC from primary-smelter")]
    [InlineData(Eu, "PCDD/F", "anode-furnace", "primary", "BAT 48 covers secondary production only")]
    [InlineData(Eu, "dust", "holding-furnace", "primary", "BAT 41 covers secondary production only")]
    [InlineData(Eu, "SO2", "anode-furnace", null, "BAT 49 depends on the technology")]
    [InlineData(Eu, "dust", "converter", null, "depends on the technology")]
    [InlineData(Eu, "SO2", "acid-plant", "primary", "no BAT level for SO2 from acid-plant")]
    [InlineData(Eu, "SO2", "Steam boiler", "primary", "no BAT level for SO2 from steam-boiler")]
    [InlineData(Eu, "Hg", "raw-materials", null, "no BAT level for Hg")]
    [InlineData(Eu, "PM10", "anode-furnace", null, "no BAT level for PM10")]
    [InlineData(Guidebook, "Hg", "primary-smelter", null, "no BAT level for Hg")]
    [InlineData(Guidebook, "dust", "holding-furnace", null, "no BAT level for dust")]
    [InlineData(Guidebook, "dust", "slag-furnace", null, "no BAT level for dust")]
    [InlineData(Guidebook, "dust", "melting-furnace", null, "no BAT level for dust")]
    [InlineData(Guidebook, "SO2", "secondary-smelter", null, "covers primary production only")]
    [InlineData(Guidebook, "PCDD/F", "secondary-smelter", null, "covers primary production only")]
    public void A_value_without_a_level_is_not_assessed_and_says_why(
        BatLevels set,
        string pollutant,
        string process,
        string? technology,
        string reason
    )
    {
        var result = Assess(
            set,
            At(900, averaging: Averaging.Period, process: process, pollutant: pollutant) with
            {
                Technology = technology,
            }
        );

        var period = Assert.Single(result.Periods);
        Assert.Equal(
            (Verdict.NotAssessed, null, null, false),
            (period.Verdict, period.Lower, period.Upper, result.IsExceeded)
        );
        Assert.Contains(reason, period.Basis, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(4, Severity.Note)]
    [InlineData(6, Severity.Warning)]
    public void The_wrong_averaging_period_is_a_warning_where_it_may_hide_an_exceedance(
        double value,
        Severity severity
    ) => Assert.Equal(severity, Assert.Single(Assess(At(value, process: "raw-materials")).Findings).Severity);

    // The same mean as it stands, through a change of unit, through gas conditions, and as the average of values that binary fractions cannot hold.
    private static IEnumerable<(char Kind, IEnumerable<Measurement> Values)> WaysToMeasure(Measurement one)
    {
        var value = one.Concentration.MilligramsPerNm3;
        var inFlueGas = value * 273.15 / 413.15 * 98.7 / 101.3 * 0.87;
        foreach (var (kind, averaging) in new[] { ('D', Averaging.Daily), ('P', Averaging.Period) })
        {
            yield return (kind, [one with { Averaging = averaging }]);
            yield return (
                kind,
                [
                    one with
                    {
                        Averaging = averaging,
                        Concentration = Concentration.PerNm3(Mass.From(value * 1e3, Unit.Microgram)),
                    },
                ]
            );
            yield return (
                kind,
                [
                    one with
                    {
                        Averaging = averaging,
                        Concentration = Concentration.PerNm3(Mass.From(value * 1e6, Unit.Nanogram)),
                    },
                ]
            );
            yield return (
                kind,
                [
                    one with
                    {
                        Averaging = averaging,
                        Concentration = Concentration.FromMilligramsPerNm3(
                            inFlueGas * new GasConditions(140, 98.7, 13).Expansion
                        ),
                    },
                ]
            );
        }

        yield return ('D', Spread(Averaging.Hourly, 24));
        yield return ('D', Spread(Averaging.HalfHourly, 48));
        yield return ('P', Spread(Averaging.Sample, one.Pollutant == "PCDD/F" ? 1 : 3));

        IEnumerable<Measurement> Spread(Averaging averaging, int count) =>
            Enumerable
                .Range(0, count)
                .Select(i =>
                    one with
                    {
                        Averaging = averaging,
                        Concentration = Concentration.FromMilligramsPerNm3(
                            value
                                * (
                                    count == 1
                                        ? 1
                                        : (i % 3) switch
                                        {
                                            0 => 0.1,
                                            1 => 0.7,
                                            _ => 2.2,
                                        }
                                )
                        ),
                    }
                );
    }
}
