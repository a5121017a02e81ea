using Inventory.Tests.Support;
using static Inventory.Tests.Support.Engine;
using static Inventory.Tests.Support.Handed;

namespace Inventory.Tests.Core.Review;

/// <summary>The checks that compare years.</summary>
public class SeriesCheckTests
{
    private static readonly Project Reporting = new()
    {
        Production = [Made(2019, 100, "primary"), Made(2020, 100, "primary")],
        Facilities = [Listed("north", 2020, 100)],
        Releases = [Released("north", 2020, Pollutant.Pb, 2)],
    };

    [Theory]
    [InlineData("Pb=0.1", "Pb=0.15", null)]
    [InlineData("Pb=0.3", "Pb=0.15", null)]
    [InlineData("Pb=0.1", "Pb=0.150001", "the emission jumps")]
    [InlineData("Pb=0.3", "Pb=0.149999", "the emission jumps")]
    [InlineData("Pb=0", "Pb=1", "the emission jumps")]
    [InlineData("Pb=0", "Pb=0", null)]
    [InlineData("Pb=NO", "Pb=1", null)]
    [InlineData("Pb=1 activity=50", "Pb=2 activity=100", "the emission jumps with production")]
    [InlineData("Pb=1 activity=100", "Pb=1 activity=50", "the implied factor jumps")]
    public void A_jump_is_more_than_half(string before, string after, string? topic) =>
        Assert.Equal(topic, In(Row(2020, after), Row(2019, before)).Found("jump").SingleOrDefault()?.Topic);

    [Fact]
    public void Years_that_are_not_neighbours_do_not_jump() =>
        Assert.Empty(In(Row(1990, "Pb=1"), Row(1995, "Pb=9")).Found("jump"));

    [Fact]
    public void The_limit_is_a_setting() =>
        Assert.StartsWith(
            "Pb goes from 1 t to 1.2 t (+20 %) between 2019 and 2020.",
            In(Row(2019, "Pb=1"), Row(2020, "Pb=1.2"))
                .Review(new ReviewSettings { Jump = Fraction.FromPercent(10) })
                .Single()
                .Message
        );

    [Fact]
    public void A_change_of_tier_gives_the_size_of_the_step()
    {
        var found = Reporting.Compile().Found("method-change").Single();
        Assert.True(found.IsOpenWarning);
        Assert.StartsWith(
            "Pb changes from Tier 2 in 2019 to Tier 3 in 2020: the emission goes from 1.6 t to 2 t (+25 %), and the implied factor from 16 g/t to 20 g/t (+25 %).",
            found.Message
        );
    }

    [Fact]
    public void A_spliced_change_is_a_note() =>
        Assert.Equal(
            Severity.Note,
            (Reporting with { Settings = new() { TimeSeries = new() { Splice = true } } })
                .Compile()
                .Found("method-change")
                .Single()
                .Severity
        );

    [Fact]
    public void One_tier_throughout_is_no_change() => Assert.Empty(Reporting.Compile(Tier.Two).Found("method-change"));

    [Fact]
    public void A_year_without_production_hides_no_change_of_tier() =>
        Assert.Contains(
            new Project { Production = [Made(2018, 5), Made(2019, 0), Made(2020, 5, "primary")] }
                .Compile()
                .Found("method-change"),
            finding =>
                finding.Message.StartsWith("Pb changes from Tier 1 in 2018 to Tier 2 in 2020", StringComparison.Ordinal)
        );
}
