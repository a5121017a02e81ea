using Inventory.Tests.Support;
using Inventory.Uncertainty;
using static Inventory.Tests.Core.Uncertainty.Analyses;
using static Inventory.Tests.Support.Engine;

namespace Inventory.Tests.Core.Uncertainty;

public class RepeatabilityTests
{
    [Fact]
    public void The_number_of_workers_changes_no_figure()
    {
        var inventory = Mixed().Compile();
        List<string> With(int workers) =>
            new Analyst(inventory, new() { Draws = 12_345 }) { Workers = workers }
                .Run(null, default)
                .Figures();

        Assert.Equal(With(1), With(2));
        Assert.Equal(With(1), With(7));
    }

    [Fact]
    public void The_order_and_the_numbers_of_rows_change_no_figure()
    {
        static Project Numbered(Project project, int seed)
        {
            var random = new Random(seed);
            return project with
            {
                Production =
                [
                    .. project
                        .Production.OrderBy(_ => random.Next())
                        .Select((row, i) => row with { Source = new($"production-{seed}.csv", i) }),
                ],
                Facilities =
                [
                    .. project
                        .Facilities.OrderBy(_ => random.Next())
                        .Select((row, i) => row with { Source = new("facilities.csv", i) }),
                ],
                Releases =
                [
                    .. project
                        .Releases.OrderBy(_ => random.Next())
                        .Select((row, i) => row with { Source = new($"releases-{seed}.csv", i) }),
                ],
            };
        }

        var expected = Mixed().Analyse(2000).Figures();
        Assert.All([1, 2, 3], seed => Assert.Equal(expected, Numbered(Mixed(), seed).Analyse(2000).Figures()));
    }

    [Fact]
    public void Another_year_or_pollutant_changes_no_other_interval()
    {
        var alone = new Project { Production = [Made(2020, 100, "primary")] };
        var more = alone with
        {
            Production = [Made(2019, 70, "secondary"), .. alone.Production],
            Factors = [Own(Pollutant.NH3, 5, 1, 9)],
        };

        Assert.Equal(alone.Analyse().Cell(Pollutant.Pb).MonteCarlo, more.Analyse().Cell(Pollutant.Pb).MonteCarlo);
    }

    [Fact]
    public void Another_seed_moves_Monte_Carlo_alone()
    {
        var (first, second) = (
            Mixed().Analyse(2000, seed: 1).Cell(Pollutant.Pb),
            Mixed().Analyse(2000, seed: 2).Cell(Pollutant.Pb)
        );

        Assert.NotEqual(first.MonteCarlo, second.MonteCarlo);
        Assert.Equal((first.Value, first.ErrorPropagation), (second.Value, second.ErrorPropagation));
    }

    [Fact]
    public void A_large_inventory_takes_fewer_draws_unless_told_otherwise()
    {
        var plants = new Project
        {
            Production = [Made(2020, 1000, "primary")],
            Facilities = [.. Enumerable.Range(1, 300).Select(i => Listed($"plant {i}", 2020, 1))],
        };

        Assert.Equal(100_000, UncertaintyAnalysis.Of((plants with { Facilities = [] }).Compile()).Draws);
        Assert.Equal(20_000, UncertaintyAnalysis.Of(plants.Compile()).Draws);
    }

    [Fact]
    public void Progress_rises_to_the_whole()
    {
        var seen = new List<double>();
        UncertaintyAnalysis.Of(Mixed().Compile(), new() { Draws = 5000 }, new Listener(done => seen.Add(done.Ratio)));

        Assert.Equal(seen.Order(), seen);
        Assert.Equal(1, seen[^1]);
    }

    [Fact]
    public void A_cancelled_run_stops()
    {
        using var stop = new CancellationTokenSource();

        Assert.Throws<OperationCanceledException>(() =>
            UncertaintyAnalysis.Of(
                Mixed().Compile(),
                new() { Draws = 100_000_000 },
                new Listener(_ => stop.Cancel()),
                stop.Token
            )
        );
    }

    private sealed class Listener(Action<Fraction> heard) : IProgress<Fraction>
    {
        public void Report(Fraction value) => heard(value);
    }
}
