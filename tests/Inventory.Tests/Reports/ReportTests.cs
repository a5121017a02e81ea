using System.Globalization;
using static Inventory.Pollutant;
using static Inventory.Tests.Support.Engine;

namespace Inventory.Tests.Reports;

public class ReportTests
{
    /// <summary>Three years of SOx and Pb, with a plant that reports in the last.</summary>
    private static readonly Project Small = new()
    {
        Production =
        [
            Made(2018, 100, "primary"),
            Made(2019, 0),
            Made(2020, 60, "primary"),
            Made(2020, 20, "secondary"),
        ],
        Facilities = [Listed("north", 2020, 60)],
        Releases = [Released("north", 2020, Pb, 0.6)],
        Factors =
        [
            .. All.Where(pollutant => pollutant != SOx && pollutant != Pb)
                .Select(pollutant => new Factor(pollutant, NotationKey.NA)),
        ],
        Settings = new()
        {
            Country = "XC",
            Date = new DateOnly(2022, 2, 15),
            KeyCategories = [Pb],
        },
    };

    [Fact]
    public Task A_small_project_has_this_report() => Verify(Written.Of(Small).IsSound().Body, "html");

    [Fact]
    public void The_summary_has_the_latest_year_and_the_change() =>
        Written
            .Of(Small)
            .Says(
                "summary",
                "Copper production in 2020 was 80.0 kt, 20 % less than in 2018.",
                "Since 2018 they have fallen for SOx and Pb.",
                "SOx | kt | 1.04 | 0.650 | −37 % |",
                "Pb* | t | 1.60 | 1.08 | −33 % |",
                "| 2 → 3 |"
            );

    [Fact]
    public void Changes_are_measured_from_the_base_year_of_the_settings() =>
        Written
            .Of(
                new Project
                {
                    Production = [Made(1990, 10), Made(2005, 50), Made(2020, 100)],
                    Settings = new() { BaseYear = 2005 },
                }
            )
            .Says("summary", "100 % more than in 2005", "they have risen for all of them.")
            .Says("production", "The inventory does not cover 1991–2004, 2006–2019.");

    [Fact]
    public void A_figure_opens_to_its_inputs_and_steps()
    {
        var report = Written.Of(Small);
        Assert.Superset(
            new HashSet<string>
            {
                "Lead (Pb), 2020",
                "1.08 t",
                "Pb reported by north",
                "0.6 t",
                "Pb factor, secondary",
                "24 g/t",
                "20,000 t",
            },
            report.Open("summary", "1.08").ToHashSet()
        );
        Assert.Equal(
            [
                "Change in Pb from 2018 to 2020",
                "-32.5 %",
                "Pb, 2018",
                "1.6 t",
                "",
                "Pb, 2020",
                "1.08 t",
                "",
                "change",
                "-32.5 %",
                "([2] − [1]) ÷ [1]",
            ],
            report.Open("summary", "−33 %")
        );
        Assert.Equal(
            ["Sulphur oxides (SOx), 2019", "NO (not occurring)", "No copper was produced."],
            report.Open("methods", "NO (not occurring)")
        );
    }

    [Fact]
    public void Coverage_and_implied_factors_are_worked_out() =>
        Written
            .Of(Small)
            .Says("plants", "In 2020 it was 75 % for Pb.")
            .Says(
                "implied-factors",
                "Pb | g/t | 13.5 | 18.0 | 7.00 to 48.8 |",
                "within the interval for 2 of 2 pollutants"
            );

    [Fact]
    public void Only_the_factors_that_are_used_are_listed_with_their_years() =>
        Written
            .Of(Small)
            .Says(
                "methods",
                "SOx | 10,400 | g/t | 6,000 to 18,000 | 2018, 2020 |",
                "Pb | 16 | g/t | 6 to 45 | 2018 |",
                "Pb | 24 | g/t | 10 to 60 | 2020 |"
            );

    [Fact]
    public void A_key_is_a_gap_in_the_line_and_not_a_zero()
    {
        var charts = Written.Of(Small).Markup("emissions");
        Assert.Matches("<path class=\"line\" d=\"M[\\d. ]+M[\\d. ]+\"/>", charts);
        Assert.Contains(">NO</text>", charts, StringComparison.Ordinal);
        Assert.DoesNotContain("<title>2019", charts, StringComparison.Ordinal);
    }

    [Fact]
    public void The_trade_off_takes_the_Tier_2_factors_and_never_a_zero_for_a_missing_one() =>
        Written
            .Of(new Project { Production = [Made(2020, 1)] })
            .Says(
                "trade-off",
                "SOx | t | 10.4 | 6 to 18 | 1.32 | 0.5 to 3.5 | −9.08",
                "Pb | kg | 16 | 6 to 45 | 24 | 10 to 60 | +8",
                "Hg | g | 31 | 21 to 52 | NE | – | NE",
                "PCDD/F | mg I-TEQ | 0.01 | 0.003 to 0.03 | 50 | 0.03 to 800 | +49.99",
                "the move saves 6,390 t CO2e",
                "For Pb, As and Cu the two intervals overlap",
                "For Hg, Cr, Se and Zn a factor is not available"
            );

    [Fact]
    public void The_trade_off_takes_the_countrys_own_factor_of_the_latest_year() =>
        Written
            .Of(
                new Project
                {
                    Production = [Made(2019, 1, "secondary"), Made(2020, 1, "secondary")],
                    Factors = [Own(Pb, 4, "secondary") with { FromYear = 2020 }, Own(Cd, 3)],
                }
            )
            .Says("trade-off", "Pb | kg | 16 | 6 to 45 | 4 | – | −12", "Both routes have the same factor for Cd.");

    [Fact]
    public void The_memo_stands_beside_the_air_pollutants_with_wire_in_one_unit() =>
        Written
            .Of(Small)
            .Says(
                "greenhouse-gases",
                "not part of any national total",
                "2018 | 711 | – | 711 | 1.04 | 1.60",
                "2019 | NO | NO | NO | NO | NO",
                "| −8.20 | −5.62 |",
                "| −7.75 | −5.20 |",
                "| – | −4.10 |"
            );

    [Fact]
    public void The_bytes_are_the_same_in_another_culture()
    {
        var (usual, culture) = (Written.Of(Small).Html, CultureInfo.CurrentCulture);
        var other = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (other.NumberFormat.NumberDecimalSeparator, other.NumberFormat.NegativeSign) = (",", "~");
        try
        {
            CultureInfo.CurrentCulture = other;
            Assert.Equal(usual, Written.Of(Small).Html);
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }
}
