using Inventory.Bat;
using static Inventory.Tests.Core.Bat.Measured;

namespace Inventory.Tests.Core.Bat;

public class PermitTests
{
    /// <summary>Article 15(4) of the Swiss Ordinance on Air Pollution Control, for a limit of 5 mg/Nm³.</summary>
    private static readonly Permit[] Swiss =
    [
        Limit(5, PermitAveraging.Daily),
        Limit(6, PermitAveraging.Hourly) with
        {
            Share = Fraction.FromPercent(97),
        },
        Limit(10, PermitAveraging.Hourly),
    ];

    [Theory]
    [InlineData(4.999, PermitVerdict.Met)]
    [InlineData(5, PermitVerdict.Met)]
    [InlineData(5.001, PermitVerdict.Exceeded)]
    public void No_daily_mean_may_exceed_the_limit(double mean, PermitVerdict verdict) =>
        Assert.Equal([verdict, PermitVerdict.Met, PermitVerdict.Met], Verdicts(Hours(24, mean), Swiss));

    [Theory]
    [InlineData(2, 6.001, PermitVerdict.Met)]
    [InlineData(3, 6.001, PermitVerdict.Met)]
    [InlineData(4, 6.001, PermitVerdict.Exceeded)]
    [InlineData(4, 6, PermitVerdict.Met)]
    [InlineData(4, 5.999, PermitVerdict.Met)]
    public void Of_100_hours_97_must_be_at_most_six_fifths_of_the_limit(
        int high,
        double value,
        PermitVerdict verdict
    ) => Assert.Equal([PermitVerdict.Met, verdict, PermitVerdict.Met], Verdicts(HundredHours(high, value), Swiss));

    [Theory]
    [InlineData(9.999, PermitVerdict.Met)]
    [InlineData(10, PermitVerdict.Met)]
    [InlineData(10.001, PermitVerdict.Exceeded)]
    public void No_hour_may_exceed_twice_the_limit(double value, PermitVerdict verdict) =>
        Assert.Equal([PermitVerdict.Met, PermitVerdict.Met, verdict], Verdicts(HundredHours(1, value), Swiss));

    [Theory]
    [InlineData(6.5, PermitVerdict.Met)]
    [InlineData(6.51, PermitVerdict.Exceeded)]
    public void The_uncertainty_is_a_share_of_the_limit_and_changes_no_bat_verdict(double value, PermitVerdict verdict)
    {
        var result = BatAssessment.Of([At(value)], [Swiss[0] with { Uncertainty = Fraction.FromPercent(30) }]).AsT0;

        Assert.Equal(verdict, result.Permits.Single().Verdict);
        Assert.Equal(value - 1.5, result.Permits.Single().Worst.Value.MilligramsPerNm3, 9);
        Assert.True(result.IsExceeded);
    }

    [Fact]
    public void Months_and_years_are_weighted_by_time()
    {
        List<Measurement> values =
        [
            .. Hours(24, 2, "2024-01-01"),
            .. Hours(12, 8, "2024-01-02"),
            .. Hours(12, 6, "2024-02-01"),
        ];

        var results = BatAssessment
            .Of(values, [Limit(5, PermitAveraging.Monthly), Limit(5, PermitAveraging.Yearly)])
            .AsT0.Permits;

        Assert.Equal(
            [(2, 1, 6), (1, 0, 4.5)],
            results.Select(result => (result.Periods, result.Above, Math.Round(result.Worst.Value.MilligramsPerNm3, 9)))
        );
    }

    [Fact]
    public void Two_limits_contradict_each_other_only_where_they_overlap()
    {
        var old = Swiss[0] with { To = new DateOnly(2024, 6, 30) };
        var stricter = Limit(3, PermitAveraging.Daily) with { From = new DateOnly(2024, 7, 1) };
        Measurement[] values = [At(4, "2024-06-30"), At(4, "2024-07-01")];

        Assert.Equal([PermitVerdict.Met, PermitVerdict.Exceeded], Verdicts(values, old, stricter));
        Assert.Equal("limit", BatAssessment.Of(values, [Swiss[0], stricter]).AsT1.Errors.Single().Column);
    }

    [Fact]
    public void What_cannot_be_known_never_passes_as_met()
    {
        PermitVerdict[] unknown = [PermitVerdict.NotAssessed];

        Assert.Equal(unknown, Verdicts([At(1)], Swiss[0] with { Stack = "K9" }));
        Assert.Equal(unknown, Verdicts([At(1)], Swiss[2]));
        Assert.Equal(unknown, Verdicts([At(1) with { HasUnknownStatus = true }], Swiss[0]));
        Assert.Equal(unknown, Verdicts([At(1) with { Flow = GasFlow.FromNm3PerHour(-1) }], Swiss[0]));
        Assert.Equal(unknown, Verdicts([At(1) with { Status = MeasurementStatus.Calibration }], Swiss[0]));
        Assert.Equal(unknown, Verdicts([At(6) with { IsUnderDetectionLimit = true }], Swiss[0]));
        Assert.Equal([PermitVerdict.Exceeded], Verdicts([At(6) with { HasUnknownStatus = true }], Swiss[0]));
    }

    private static Permit Limit(double milligrams, PermitAveraging averaging) =>
        new("north", Stack: null, "dust", Concentration.FromMilligramsPerNm3(milligrams), averaging);

    private static IEnumerable<Measurement> HundredHours(int high, double value) =>
        Enumerable
            .Range(1, 5)
            .SelectMany(day => Hours(20, 3, $"2024-03-0{day}"))
            .Select(
                (hour, index) =>
                    index < high ? hour with { Concentration = Concentration.FromMilligramsPerNm3(value) } : hour
            );

    private static IEnumerable<PermitVerdict> Verdicts(IEnumerable<Measurement> values, params Permit[] permits) =>
        BatAssessment.Of(values, permits).AsT0.Permits.Select(result => result.Verdict);
}
