using System.Globalization;
using Inventory.Bat;

namespace Inventory.Tests.Core.Bat;

/// <summary>Short ways of writing measurements and assessing them.</summary>
internal static class Measured
{
    public static Measurement At(
        double milligrams,
        string when = "2024-03-05",
        Averaging averaging = Averaging.Daily,
        string process = "anode-furnace",
        string pollutant = "dust"
    ) =>
        new(
            "North",
            process,
            pollutant,
            DateOnly.Parse(when[..10], CultureInfo.InvariantCulture),
            Concentration.FromMilligramsPerNm3(milligrams)
        )
        {
            Averaging = averaging,
            Time = when.Length > 10 ? TimeSpan.Parse(when[11..], CultureInfo.InvariantCulture) : null,
        };

    public static List<Measurement> Hours(int count, double milligrams, string day = "2024-03-05") =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(hour => At(milligrams, day, Averaging.Hourly) with { Time = TimeSpan.FromHours(hour) }),
        ];

    public static BatAssessment Assess(params IEnumerable<Measurement> values) => Assess(BatLevels.Eu2016, values);

    public static BatAssessment Assess(BatLevels levels, params IEnumerable<Measurement> values) =>
        BatAssessment
            .Of(values, levels)
            .Match(result => result, errors => throw new InvalidOperationException(errors.ToString()));

    public static BatPeriod One(params IEnumerable<Measurement> values) => Assert.Single(Assess(values).Periods);

    public static double Milligrams(this BatPeriod period) => Math.Round(period.Value.MilligramsPerNm3, 10);

    public static List<string> Checks(this BatAssessment assessment) =>
        [.. assessment.Findings.Select(finding => finding.Check)];
}
