using Inventory.Bat;
using static Inventory.Tests.Core.Bat.Measured;

namespace Inventory.Tests.Core.Bat;

/// <summary>The reason that a verdict gives, and the finding that a missing verdict raises.</summary>
public class BasisTests
{
    [Fact]
    public void It_names_the_technology_and_a_moved_upper_end()
    {
        var period = One(At(100, process: "primary-smelter", pollutant: "SO2") with { Condition = "wet-scrubber" });

        Assert.Equal("BAT 49, primary production, daily average; upper end 350 with wet-scrubber", period.Basis);
    }

    [Fact]
    public void It_counts_the_values_of_a_day()
    {
        Assert.Equal("BAT 43, daily average of 24 hourly values", One(Hours(24, 3)).Basis);
        Assert.Equal(
            "BAT 43, daily average of 1 half-hourly value (too few for a full day)",
            One(At(3, "2024-03-05 10:00", Averaging.HalfHourly)).Basis
        );
    }

    [Fact]
    public void It_gives_the_last_day_of_a_set_of_samples()
    {
        static string Basis(string last) =>
            One(
                At(1, "2024-03-05 08:00", Averaging.Sample),
                At(1, "2024-03-05 09:00", Averaging.Sample),
                At(1, last, Averaging.Sample)
            ).Basis;

        Assert.EndsWith("of 3 samples", Basis("2024-03-05 10:00"));
        Assert.EndsWith("of 3 samples up to 2024-03-06", Basis("2024-03-06 10:00"));
    }

    [Fact]
    public void It_says_when_a_condition_is_not_applied()
    {
        var values = Hours(24, 3)
            .Select(
                (value, hour) =>
                    value with
                    {
                        Process = "concentrate-drying",
                        Condition = hour == 0 ? "high-organic-carbon" : null,
                    }
            );

        Assert.EndsWith("; high-organic-carbon is not applied, since only some values state it", One(values).Basis);
    }

    [Fact]
    public void The_wrong_averaging_is_named_with_the_right_one()
    {
        Assert.Contains(
            "and this is a daily one",
            One(At(1e-8, process: "secondary-smelter", pollutant: "PCDD/F")).Basis
        );
        Assert.Contains(
            "and this is a sampling period",
            One(At(1, averaging: Averaging.Period, process: "primary-smelter")).Basis
        );
    }

    [Fact]
    public void A_metal_serves_the_footnotes_of_the_Decision_only()
    {
        Assert.Equal(
            "no BAT level for Pb; it serves the footnotes on dust at this stack",
            One(At(1, pollutant: "Pb")).Basis
        );
        Assert.Equal("no BAT level for Pb", Assess(BatLevels.Guidebook2016, At(1, pollutant: "Pb")).Periods[0].Basis);
        Assert.Equal("no BAT level for NOx", One(At(1, pollutant: "NOx")).Basis);
    }

    [Theory]
    [InlineData("SO2", null, Severity.Warning), InlineData("PCDD/F", "primary", Severity.Note)]
    public void A_missing_verdict_is_a_warning_where_it_may_hide_an_exceedance(
        string pollutant,
        string? technology,
        Severity severity
    )
    {
        var finding = Assert.Single(Assess(At(1, pollutant: pollutant) with { Technology = technology }).Findings);

        Assert.Equal(("bat-not-assessed", severity), (finding.Check, finding.Severity));
    }
}
