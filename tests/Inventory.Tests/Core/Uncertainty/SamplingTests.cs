using System.Numerics;
using CsCheck;
using Inventory.Tracing;
using Inventory.Uncertainty.Model;
using Inventory.Uncertainty.Sampling;

namespace Inventory.Tests.Core.Uncertainty;

public class SamplingTests
{
    // The known answers that are published with the Random123 library.
    [Theory]
    [InlineData(0UL, 0u, 0u, 0x6b200159u, 0x99ba4efeu)]
    [InlineData(ulong.MaxValue, uint.MaxValue, uint.MaxValue, 0x1cb996fcu, 0xbb002be7u)]
    [InlineData(0x03707344_13198a2eUL, 0x243f6a88u, 0x85a308d3u, 0xc4923a9cu, 0x483df7a0u)]
    public void The_generator_is_Threefry(ulong key, uint low, uint high, uint first, uint second)
    {
        var (x, y) = (new Vector<uint>(low), new Vector<uint>(high));
        Threefry.Encrypt(key, ref x, ref y);

        Assert.Equal((first, second), (x[0], y[0]));
    }

    [Fact]
    public void A_draw_depends_on_its_number_and_not_on_its_block()
    {
        var (whole, part) = (new uint[256], new uint[64]);
        Threefry.Fill(7, 0, whole);
        Threefry.Fill(7, 96, part);

        Assert.Equal(whole[96..160], part);
        Assert.Equal(256, whole.Distinct().Count());
    }

    [Fact]
    public void Exp_and_log_are_good_to_six_digits() =>
        Gen.Float[-86, 86]
            .Sample(
                x =>
                    Math.Abs((PortableMath.Exp(new Vector<float>(x))[0] / Math.Exp(x)) - 1) < 1e-6
                    && Math.Abs(PortableMath.Log(new Vector<float>(MathF.Exp(x)))[0] - Math.Log(MathF.Exp(x)))
                        < 1e-6 * Math.Max(Math.Abs(x), 0.01),
                seed: "0000000000a1",
                iter: 5000,
                threads: 1
            );

    [Theory]
    [InlineData(0.5, 0.674489750)]
    [InlineData(0.95, 1.959963985)]
    [InlineData(-0.95, -1.959963985)]
    [InlineData(0.99, 2.575829304)]
    [InlineData(0.999, 3.290526731)]
    public void Deviates_match_the_normal_table(float central, double z) =>
        Assert.Equal(z, Normal(new Vector<float>(central)), 1e-5);

    [Fact]
    public void The_farthest_deviates_are_finite_and_mirror_each_other()
    {
        static float Deviate(uint bits) => Normal(PortableMath.Uniform(new Vector<uint>(bits)));

        Assert.Equal(5.42, Deviate(0x7FFFFFFF), 0.01);
        Assert.Equal(-Deviate(0x7FFFFFFF), Deviate(0x80000000));
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(41, 0)]
    [InlineData(50_001, 0)]
    [InlineData(50_001, 1)]
    [InlineData(50_001, 3)]
    [InlineData(50_001, 40)]
    [InlineData(50_001, 3000)]
    public void Windows_give_the_percentiles_of_a_full_sort_also_among_ties(int draws, int distinct)
    {
        var random = new Random(draws + distinct);
        double[] values =
        [
            .. Enumerable.Range(0, draws).Select(_ => distinct == 0 ? random.NextDouble() : random.Next(distinct)),
        ];
        var (lower, upper, tally) = (new PercentileWindow(0.025, 5), new PercentileWindow(0.975, 5), new Tally());
        var drawn = 0;
        foreach (var block in values.Chunk(701))
        {
            tally.Count(block, lower, upper);
            lower.Absorb(tally.Lower);
            upper.Absorb(tally.Upper);
            lower.Narrow(drawn += block.Length);
            upper.Narrow(drawn);
        }

        Array.Sort(values);
        Assert.Equal(values[(draws - 1) / 40], lower.Percentile(draws).Value, 1e-12);
        Assert.Equal(values[(draws - 1) / 40 * 39], upper.Percentile(draws).Value, 1e-12);
    }

    [Fact]
    public void A_window_that_misses_its_percentile_costs_time_and_changes_nothing()
    {
        var schedule = ScheduleOf(Analyses.Tonnes("report", 10, 30));
        var finishes = 0;
        var narrow = new Simulation(schedule, 100_000, 2) { Margin = 0.01 }.Run(
            done => finishes += done == 1 ? 1 : 0,
            default
        );

        Assert.True(finishes > 1);
        Assert.Equal(new Simulation(schedule, 100_000, 2) { Margin = 1e6 }.Run(_ => { }, default), narrow);
    }

    [Fact]
    public void A_sum_over_thousands_of_plants_needs_only_a_few_registers() =>
        Assert.InRange(
            ScheduleOf(
                Term.Sum(Enumerable.Range(1, 5000).Select(i => Analyses.Tonnes($"plant {i}", i, 30)))
            ).RegisterCount,
            1,
            4
        );

    private static float Normal(Vector<float> u) => PortableMath.Normal(u, PortableMath.Depth(u))[0];

    private static Schedule ScheduleOf(Term term)
    {
        var graph = new Graph(new UncertaintySettings());
        return new Schedule(graph, [graph.Add(term)], seed: 1);
    }
}
