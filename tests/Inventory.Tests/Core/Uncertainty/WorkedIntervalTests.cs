using Inventory.Tracing;
using static Inventory.Tests.Core.Uncertainty.Analyses;
using static Inventory.Tests.Support.Engine;

namespace Inventory.Tests.Core.Uncertainty;

/// <summary>Cases small enough for a calculator. Monte Carlo is held to each side's width, and not merely to the bound.</summary>
public class WorkedIntervalTests
{
    [Fact]
    public void A_product_of_3_and_4_percent_has_5()
    {
        var cell = new Project
        {
            Production = [Made(2020, 100).Within(3)],
            Factors = [Own(Pollutant.Pb, 10, 9.6, 10.4)],
        }
            .Analyse(200_000)
            .Cell(Pollutant.Pb);

        Spans(0.95, 1.05, cell.ErrorPropagation);
        Spans(0.95, 1.05, cell.MonteCarlo, 0.0015);
        Assert.Empty(cell.FailedAssumptions);
        Assert.Equal(
            ["own Pb factor, all technologies", "national production"],
            cell.Drivers.Select(driver => driver.Name)
        );
        Close(0.64, cell.Drivers[0].Share.Ratio);
        Close(0.36, cell.Drivers[1].Share.Ratio);
    }

    [Fact]
    public void Independent_parts_add_in_quadrature()
    {
        // 0.6 t ± 0.03 and 0.8 t ± 0.04 make 1.4 t ± 0.05.
        var cell = new Project
        {
            Production = [Made(2020, 60, "primary").Within(3), Made(2020, 40, "secondary").Within(4)],
            Factors = [Own(Pollutant.Pb, 10, 9.6, 10.4, "primary"), Own(Pollutant.Pb, 20, 19.4, 20.6, "secondary")],
        }
            .Analyse(200_000)
            .Cell(Pollutant.Pb);

        Spans(1.35, 1.45, cell.ErrorPropagation);
        Spans(1.35, 1.45, cell.MonteCarlo, 0.001);
    }

    [Fact]
    public void A_factor_that_two_technologies_share_does_not_average_out()
    {
        var cell = new Project
        {
            Production = [Made(2020, 50, "primary").Within(0), Made(2020, 50, "secondary").Within(0)],
            Factors = [Own(Pollutant.Pb, 10, 9, 11)],
        }
            .Analyse(200_000)
            .Cell(Pollutant.Pb);

        Spans(0.9, 1.1, cell.ErrorPropagation);
        Spans(0.9, 1.1, cell.MonteCarlo, 0.002);
    }

    [Fact]
    public void The_two_sides_are_propagated_apart()
    {
        // Tier 1 Cd is 11 g/t, from 9 to 19, and production has the default of 5 %.
        var cell = new Project { Production = [Made(2020, 1000)] }
            .Analyse()
            .Cell(Pollutant.Cd);

        Spans(11 - double.Hypot(2, 0.55), 11 + double.Hypot(8, 0.55), cell.ErrorPropagation);
    }

    [Fact]
    public void An_implied_factor_carries_the_report_and_both_productions()
    {
        // The cell is report × nation ÷ plant = 2 t, with √(2² + 1² + 2²) = 3 %.
        var cell = new Project
        {
            Production = [Made(2020, 100, "primary").Within(1)],
            Facilities = [Listed("north", 2020, 50) with { Uncertainty = Fraction.FromPercent(2) }],
            Releases = [Released("north", 2020, Pollutant.Zn, 1) with { Uncertainty = Fraction.FromPercent(2) }],
        }
            .Analyse(200_000)
            .Cell(Pollutant.Zn);

        Spans(1.94, 2.06, cell.ErrorPropagation);
        Spans(1.94, 2.06, cell.MonteCarlo, 0.001);
    }

    [Fact]
    public void Listing_a_plant_that_reports_nothing_leaves_the_interval_as_it_was()
    {
        var nation = new Project { Production = [Made(2020, 100, "primary")] };
        var (before, after) = (
            nation.Analyse().Cell(Pollutant.Cd),
            (nation with { Facilities = [Listed("north", 2020, 50)] }).Analyse().Cell(Pollutant.Cd)
        );

        Assert.Equal(before.MonteCarlo, after.MonteCarlo);
        Assert.Equal(before.Drivers.Select(driver => driver.Name), after.Drivers.Select(driver => driver.Name));
    }

    [Fact]
    public void What_passes_a_device_is_drawn_through_its_interval()
    {
        // A double-contact acid plant removes 99.6 %, from 99.2 to 99.97, of 1 kt.
        var cell = new Project
        {
            Production = [Made(2020, 100, "primary", "double-contact-acid-plant").Within(0)],
            Factors = [Own(Pollutant.SOx, 10_000, 10_000, 10_000)],
        }
            .Analyse(400_000)
            .Cell(Pollutant.SOx);

        Spans(0.0003, 0.008, cell.ErrorPropagation);
        Spans(0.0003, 0.008, cell.MonteCarlo, 0.025);
        Assert.Equal(InputKind.Abatement, Assert.Single(cell.Drivers).Kind);
    }

    [Fact]
    public void No_more_passes_a_device_than_goes_in()
    {
        var passing = new Input(InputKind.Abatement, "passing", 0.8, Unit.One) { Interval = new(0.4, 3) };
        var cell = Analyse(Tonnes("raw gas", 10, 0) * passing).Cell(Pollutant.Zn);

        Close(10, cell.ErrorPropagation.Upper);
        Assert.InRange(cell.MonteCarlo.Upper, 9.97, 10);
    }

    [Fact]
    public void A_users_estimator_gets_intervals_for_each_operation()
    {
        var (small, large) = (Tonnes("small", 3, 10), Tonnes("large", 10, 4));
        (Term Term, double Value, double Half)[] cases =
        [
            (large + small, 13, 0.5),
            (large - small, 7, 0.5),
            (small - large, 0, 0),
            (small + small, 6, 0.6),
            (Term.Min(large, small), 3, 0.3),
            (Term.Max(small, large), 10, 0.4),
            (large * (small / small), 10, 0.4),
        ];

        Assert.All(cases, worked =>
        {
            var cell = Analyse(worked.Term).Cell(Pollutant.Zn);
            Spans(worked.Value - worked.Half, worked.Value + worked.Half, cell.ErrorPropagation);
            Spans(worked.Value - worked.Half, worked.Value + worked.Half, cell.MonteCarlo, 0.003);
        });
    }

    [Fact]
    public void Inputs_err_together_by_label_and_source_or_by_group()
    {
        static Input Report(int row, string group = null, int year = 2020) =>
            new(InputKind.Report, "stack", 10, Unit.Tonne)
            {
                Source = new("stacks.csv", row),
                DrawGroup = group,
                Year = year,
                Uncertainty = Fraction.FromPercent(10),
            };
        static void HasHalfWidth(double half, Term sum)
        {
            var cell = Analyse(sum).Cell(Pollutant.Zn);
            Spans(20 - half, 20 + half, cell.ErrorPropagation);
            Spans(20 - half, 20 + half, cell.MonteCarlo, 0.003);
        }

        HasHalfWidth(2, Report(2) + Report(2));
        HasHalfWidth(2, Report(2, "one meter") + Report(3, "one meter"));
        HasHalfWidth(Math.Sqrt(2), Report(2) + Report(3));
        HasHalfWidth(Math.Sqrt(2), Report(2, "one meter") + Report(2, "one meter", 2019));
    }
}
