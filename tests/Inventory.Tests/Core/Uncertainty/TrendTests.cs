using Inventory.Tests.Support;
using Inventory.Uncertainty;
using static Inventory.Tests.Core.Uncertainty.Analyses;
using static Inventory.Tests.Support.Engine;

namespace Inventory.Tests.Core.Uncertainty;

public class TrendTests
{
    [Fact]
    public void A_constant_factor_cancels_out_of_the_trend()
    {
        var analysis = new Project { Production = [Made(1990, 80).Within(0), Made(2020, 100).Within(0)] }.Analyse();

        Assert.Equal(14, analysis.Trends.Count);
        Assert.All(analysis.Trends, trend =>
        {
            Assert.Equal((1990, 2020, Unit.Percent), (trend.BaseYear, trend.Year, trend.Unit));
            Spans(25, 25, trend.ErrorPropagation);
            Spans(25, 25, trend.MonteCarlo);
            Assert.Empty(trend.Drivers);
            Assert.Empty(trend.FailedAssumptions);
        });
    }

    [Fact]
    public void What_remains_is_the_production_of_both_years()
    {
        // The ratio 1.25 has √(3² + 4²) = 5 %, which is 6.25 points.
        var trend = new Project { Production = [Made(1990, 80).Within(3), Made(2020, 100).Within(4)] }
            .Analyse(200_000)
            .Trend(Pollutant.PCDDF);

        Spans(18.75, 31.25, trend.ErrorPropagation);
        Spans(18.75, 31.25, trend.MonteCarlo, 0.01);
        Assert.Equal([2020, 1990], trend.Drivers.Select(driver => driver.Year));
    }

    [Fact]
    public void A_factor_that_changes_does_not_cancel_and_the_base_years_sides_swap()
    {
        var trend = new Project
        {
            Production = [Made(1990, 100).Within(0), Made(2020, 100).Within(0)],
            Factors =
            [
                Own(Pollutant.Pb, 20, 19.8, 20.4) with
                {
                    ToYear = 1999,
                },
                Own(Pollutant.Pb, 10, 10, 10) with
                {
                    FromYear = 2000,
                },
            ],
        }
            .Analyse(200_000)
            .Trend(Pollutant.Pb);

        Spans(-51, -49.5, trend.ErrorPropagation);
        Spans(100 * ((10 / 20.4) - 1), 100 * ((10 / 19.8) - 1), trend.MonteCarlo, 0.0005);
    }

    [Fact]
    public void An_extrapolated_year_errs_with_the_year_that_it_comes_from()
    {
        var trend = new Project
        {
            Production = [Made(2019, 100)],
            Settings = new()
            {
                TimeSeries = new() { LastYear = 2020, Extrapolate = Extrapolation.Constant },
            },
        }
            .Analyse()
            .Trend(Pollutant.Pb);

        Assert.Equal(
            (0, new Interval(0, 0), new Interval(0, 0)),
            (trend.Value, trend.ErrorPropagation, trend.MonteCarlo)
        );
    }

    [Fact]
    public void The_years_come_from_the_options_then_the_settings_then_the_series()
    {
        var project = new Project
        {
            Production = [Made(1990, 0), Made(1991, 50), Made(1992, 60), Made(1993, 70), Made(1994, 0)],
        };
        static (int?, int) Years(Project project, UncertaintyOptions options) =>
            UncertaintyAnalysis.Of(project.Compile(), options with { Draws = 10 }).Trend(Pollutant.Pb) is var trend
                ? (trend.BaseYear, trend.Year)
                : default;
        var settled = project with { Settings = new() { BaseYear = 1992 } };

        Assert.Equal((1991, 1993), Years(project, new()));
        Assert.Equal((1992, 1993), Years(settled, new()));
        Assert.Equal((1991, 1992), Years(settled, new() { BaseYear = 1991, TrendYear = 1992 }));
    }

    [Fact]
    public void A_base_year_without_emissions_is_a_warning()
    {
        var analysis = new Project
        {
            Production = [Made(2019, 50), Made(2020, 60)],
            Settings = new() { BaseYear = 1990 },
        }.Analyse();

        Assert.Empty(analysis.Trends);
        Assert.Equal(
            "There is no trend from 1990 to 2020, because 1990 has no emissions. Choose among 2019–2020.",
            analysis.Findings.Single(finding => finding.IsOpenWarning).Message
        );
    }

    [Fact]
    public void A_key_or_a_zero_in_the_base_year_gives_no_trend_and_says_so()
    {
        var analysis = new Project
        {
            Production = [Made(2019, 50, "secondary"), Made(2020, 60, "primary")],
            Factors = [Own(Pollutant.Pb, 0, 0, 0, "secondary")],
        }.Analyse();

        Assert.Equal(10, analysis.Trends.Count);
        Assert.Contains(
            "for Pb, Hg, Cr and PCB:",
            Assert.Single(analysis.Found("no-trend")).Message,
            StringComparison.Ordinal
        );
    }
}
