using Inventory.Uncertainty;
using Microsoft.Extensions.DependencyInjection;
using static Inventory.Tests.Core.Uncertainty.Analyses;
using static Inventory.Tests.Support.Engine;

namespace Inventory.Tests.Core.Uncertainty;

public class PrintedIntervalTests
{
    [Theory]
    [InlineData(null, 13)]
    [InlineData("primary", 12)]
    [InlineData("secondary", 11)]
    public void With_exact_production_both_approaches_return_each_printed_interval(string? technology, int printed)
    {
        const int Draws = 400_000;
        var analysis = new Project { Production = [Made(2020, 1, technology).Within(0)] }.Analyse(Draws);
        var factors = Services.GetRequiredService<FactorSet>();
        var rows = factors
            .Factors.Where(factor =>
                factor.Technology == technology && factor.Interval is not null && factor.Pollutant != Pollutant.BC
            )
            .ToList();

        // Four standard errors of the 2.5th percentile, as a part of its distance from the median on the logarithmic scale.
        var error = 4 * Math.Sqrt(0.025 * 0.975 / Draws) / 0.05845 / 1.96;
        Assert.Equal(printed, rows.Count);
        foreach (var factor in rows)
        {
            var cell = analysis.Cell(factor.Pollutant);
            var (down, up) = (
                factor.Interval.Lower / factor.Value.AsT0.Value,
                factor.Interval.Upper / factor.Value.AsT0.Value
            );
            Spans(cell.Value * down, cell.Value * up, cell.ErrorPropagation);
            Close(cell.Value * down, cell.MonteCarlo.Lower, (error * -Math.Log(down)) + 5e-4);
            Close(cell.Value * up, cell.MonteCarlo.Upper, (error * Math.Log(up)) + 5e-4);
        }
    }

    [Fact]
    public void Secondary_dioxins_run_from_3_hundredths_to_800()
    {
        var cell = new Project { Production = [Made(2020, 1000, "secondary").Within(0)] }
            .Analyse(400_000)
            .Cell(Pollutant.PCDDF);

        Close(50, cell.Value);
        Spans(0.03, 800, cell.MonteCarlo, 0.06);
    }

    [Fact]
    public void Black_carbon_carries_the_interval_of_its_share_and_that_of_the_dust()
    {
        var cell = new Project { Production = [Made(2020, 1000).Within(0)] }
            .Analyse(200_000)
            .Cell(Pollutant.BC);

        // Both are nearly one lognormal: a share within a factor of 2, of PM2.5 within a factor of √10.
        var times = Math.Exp(double.Hypot(Math.Log(2), Math.Log(10) / 2));
        Spans(cell.Value / times, cell.Value * times, cell.MonteCarlo, 0.02);
    }

    [Fact]
    public void Splitting_a_row_in_two_changes_no_interval()
    {
        var whole = new Project { Production = [Made(2020, 100, "primary").Within(40)] }.Analyse();
        var split = new Project
        {
            Production =
            [
                Made(2020, 55, "primary").Within(40),
                Made(2020, 45, "primary").Within(40) with
                {
                    Source = new("other.csv", 2),
                },
            ],
        }.Analyse();

        AssertSameIntervals(whole.Cells, split.Cells);
    }

    [Fact]
    public void Splitting_a_row_by_a_device_that_leaves_a_pollutant_alone_does_not_narrow_it()
    {
        var whole = new Project { Production = [Made(2020, 100, "primary")] }.Analyse();
        var split = new Project
        {
            Production = [Made(2020, 50, "primary"), Made(2020, 50, "primary", "wet-esp")],
        }.Analyse();

        AssertSameIntervals([whole.Cell(Pollutant.Cd)], [split.Cell(Pollutant.Cd)]);
    }

    [Fact]
    public void Splitting_a_stack_in_two_changes_no_interval()
    {
        static ProcessStepRecord Stack(double hours, int row) =>
            new(
                "north",
                2020,
                ProcessStep.Smelting,
                Pollutant.Pb,
                new StackModel(
                    Concentration.FromMilligramsPerNm3(2),
                    GasFlow.FromNm3PerHour(50_000),
                    TimeSpan.FromHours(hours)
                )
            )
            {
                Source = new("process-steps.csv", row),
            };
        var plant = new Project
        {
            Production = [Made(2020, 100, "primary")],
            Facilities = [Listed("north", 2020, 100)],
        };

        AssertSameIntervals(
            (plant with { ProcessSteps = [Stack(8000, 2)] }).Analyse().Cells,
            (plant with { ProcessSteps = [Stack(5000, 2), Stack(3000, 3)] }).Analyse().Cells
        );
    }

    private static void AssertSameIntervals(
        IReadOnlyList<UncertainFigure> expected,
        IReadOnlyList<UncertainFigure> actual
    )
    {
        Assert.Equal(expected.Select(cell => cell.MonteCarlo), actual.Select(cell => cell.MonteCarlo));
        Assert.All(expected.Zip(actual), pair =>
            Spans(pair.First.ErrorPropagation.Lower, pair.First.ErrorPropagation.Upper, pair.Second.ErrorPropagation)
        );
    }
}
