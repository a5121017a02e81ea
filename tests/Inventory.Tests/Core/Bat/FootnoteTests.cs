using Inventory.Bat;
using static Inventory.Tests.Core.Bat.Measured;

namespace Inventory.Tests.Core.Bat;

public class FootnoteTests
{
    [Theory]
    [InlineData("dust", "concentrate-drying", "high-organic-carbon", 10)]
    [InlineData("SO2", "primary-smelter", "Wet scrubber", 350)]
    [InlineData("SO2", "primary-smelter", "low sulfur", 350)]
    [InlineData("SO2", "primary-smelter", "wet-scrubber + high-organic-carbon", 350)]
    [InlineData("SO2", "secondary-smelter", "wet-scrubber", 300)]
    [InlineData("dust", "anode-furnace", "high-organic-carbon", 5)]
    public void A_condition_moves_the_upper_end_of_its_own_level_only(
        string pollutant,
        string process,
        string condition,
        double upper
    )
    {
        foreach (
            var (value, verdict) in new[]
            {
                (upper - 1e-6, Verdict.Within),
                (upper, Verdict.Within),
                (upper + 1e-6, Verdict.Above),
            }
        )
        {
            var period = One(At(value, process: process, pollutant: pollutant) with { Condition = condition });
            Assert.Equal((verdict, upper), (period.Verdict, period.Upper.Value.MilligramsPerNm3));
        }
    }

    [Fact]
    public void The_Guidebook_has_no_footnotes() =>
        Assert.True(
            Assess(
                BatLevels.Guidebook2016,
                At(8, process: "concentrate-drying") with
                {
                    Condition = "high-organic-carbon",
                }
            ).IsExceeded
        );

    [Theory]
    [InlineData("dust", "primary-smelter", Verdict.NotAssessed)]
    [InlineData("dust", "secondary-smelter", Verdict.NotAssessed)]
    [InlineData("SO2", "primary-smelter", Verdict.NotAssessed)]
    [InlineData("SO2", "secondary-smelter", Verdict.NotAssessed)]
    [InlineData("Hg", "primary-smelter", Verdict.NotAssessed)]
    [InlineData("dust", "anode-furnace", Verdict.Above)]
    public void Gas_for_the_acid_plant_is_left_out_of_four_conclusions(
        string pollutant,
        string process,
        Verdict verdict
    ) =>
        Assert.Equal(
            verdict,
            One(At(9000, process: process, pollutant: pollutant) with { Condition = "to-acid-plant" }).Verdict
        );

    [Fact]
    public void A_condition_on_part_of_a_day_is_not_applied()
    {
        var hour = At(8, averaging: Averaging.Hourly, process: "concentrate-drying");

        var result = Assess(hour, hour with { Condition = "high-organic-carbon" });

        Assert.Equal(Verdict.Above, Assert.Single(result.Periods).Verdict);
        Assert.Contains("bat-condition", result.Checks());
    }

    [Theory]
    [InlineData("anode-furnace", "Pb", 1, true)]
    [InlineData("anode-furnace", "Cu", 1, true)]
    [InlineData("raw-materials", "As", 0.05, true)]
    [InlineData("secondary-smelter", "Cd", 0.05, true)]
    [InlineData("slag-furnace", "Pb", 1, true)]
    [InlineData("slag-furnace", "Cu", 1, false)]
    [InlineData("melting-furnace", "Cu", 1, true)]
    [InlineData("melting-furnace", "Pb", 1, false)]
    [InlineData("anode-casting", "Pb", 1, false)]
    public void A_metal_over_its_value_expects_dust_near_the_lower_end_and_keeps_the_verdict(
        string process,
        string metal,
        double value,
        bool named
    )
    {
        var dust = At(3.9, averaging: Averaging.Period, process: process);
        foreach (var (measured, expected) in new[] { (value, false), (value * 1.001, named) })
        {
            var result = Assess(dust, At(measured, process: process, pollutant: metal));

            var period = result.Periods.Single(its => its.Pollutant == "dust");
            Assert.Equal(One(dust).Verdict, period.Verdict);
            Assert.Equal(
                expected,
                period.Basis.Contains($"near the lower end, with {metal}", StringComparison.Ordinal)
            );
            Assert.Equal(expected, result.Checks().Contains("bat-lower-end"));
        }
    }

    [Fact]
    public void Dust_that_is_near_the_lower_end_raises_nothing() =>
        Assert.Empty(Assess(At(2.4), At(1.5, pollutant: "Pb")).Findings);

    [Fact]
    public void Only_the_nearest_result_of_the_same_stack_counts()
    {
        var lead = At(1.5, pollutant: "lead");

        Assert.Empty(Assess(At(4), lead with { Stack = "B" }).Findings);
        Assert.Empty(Assess(At(4), lead with { Process = "slag-furnace" }).Findings);
        Assert.Empty(Assess(At(4, "2025-06-01"), lead).Findings);
        Assert.Empty(Assess(At(4), lead with { IsUnderDetectionLimit = true }).Findings);
        Assert.Empty(Assess(At(4, "2024-08-01"), lead, At(0.2, "2024-09-01", pollutant: "Pb")).Findings);
        Assert.Single(Assess(At(4, "2024-04-01"), lead, At(0.2, "2024-09-01", pollutant: "Pb")).Findings);
    }
}
