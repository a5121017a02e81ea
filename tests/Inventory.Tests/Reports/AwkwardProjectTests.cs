using Inventory.Reports;
using Inventory.Tests.Support;
using static Inventory.Pollutant;
using static Inventory.Tests.Support.Engine;

namespace Inventory.Tests.Reports;

public class AwkwardProjectTests
{
    internal const string Hostile = "</div></script><img src=x onerror=\"alert(1)\">&amp;";

    /// <summary>A report with markup in every text that a user can give.</summary>
    internal static Report WithHostileTexts() =>
        new(
            new Project
            {
                Production = [Made(2019, 100, "primary"), Made(2020, 100, "primary"), Made(2020, 5, Hostile)],
                Facilities = [Listed(Hostile, 2020, 60) with { Name = Hostile + "\n\u202e" + new string('W', 5000) }],
                Releases = [Released(Hostile, 2020, Pb, 600) with { Source = new Source(Hostile, 2) }],
                Factors =
                [
                    Own(Pb, 3, Hostile) with
                    {
                        Reference = Hostile,
                    },
                    new Factor(Zn, NotationKey.IE) { Reference = Hostile },
                ],
                Settings = new()
                {
                    Version = Hostile,
                    Review = new() { Acknowledgements = [new("implied-factor", Hostile)] },
                },
            }.Compile()
        )
        {
            Title = Hostile,
            Subtitle = Hostile,
            CountryName = Hostile,
        };

    [Fact]
    public void Users_text_stays_text()
    {
        var report = Written
            .Of(WithHostileTexts())
            .IsSound()
            .Says("findings", $"The expert's explanation. {Hostile}")
            .Says("plants", Hostile);
        Assert.DoesNotMatch("<img|\u202e|W{200}", report.Html);
        Assert.Contains($"Pb reported by {Hostile}", report.Words);
    }

    [Fact]
    public void A_country_without_copper_gets_a_short_report()
    {
        var report = Written
            .Of(new Project { Production = [Made(2019, 0), Made(2020, 0)] })
            .IsSound()
            .Says("summary", "No copper was produced in 2019–2020", "No warning is open.");
        Assert.DoesNotContain(
            new[]
            {
                "methods",
                "emissions",
                "uncertainty",
                "plants",
                "implied-factors",
                "bat",
                "recalculations",
                "time-series",
            },
            report.Has
        );
    }

    [Fact]
    public void After_a_closure_the_table_has_the_last_year_with_emissions() =>
        Written
            .Of(new Project { Production = [Made(2007, 10), Made(2008, 5), Made(2009, 0)] })
            .IsSound()
            .Says(
                "summary",
                "No copper was produced in 2009",
                "Emissions in 2008, the last year that has any, and their change since 2007",
                "Pb | t | 0.190 | 0.0950 | −50 % |",
                "BC | kt | 0.00000190 | 0.000000950 |"
            );

    [Fact]
    public void A_missing_year_is_said_and_drawn_as_missing() =>
        Written
            .Of(new Project { Production = [Made(2015, 10), Made(2018, 5), new(2019, null)] })
            .IsSound()
            .Says("summary", "The figure for copper production in 2019 is missing.")
            .Says("production", "missing for 2019 (NE)", "does not cover 2016–2017", "no data");

    [Fact]
    public void Projections_alone_have_no_historical_section()
    {
        var report = Written
            .Of(new Project { Production = [Made(2030, 100, "primary") with { Scenario = Scenario.WM }] })
            .IsSound()
            .Says("summary", "no historical year")
            .Says("projections", "with measures (WM) covers 2030", "Pb | t | 1.60");
        Assert.False(report.Has("emissions"));
    }

    [Theory]
    [InlineData(1e-9, 0)]
    [InlineData(1e4, 1e-12)]
    [InlineData(0.001, 1e5)]
    public void Extreme_figures_are_drawn(double kt, double factor) =>
        Written
            .Of(
                new Project
                {
                    Production = [Made(2019, 1), Made(2020, kt)],
                    Factors = [Own(Pb, factor), Own(Zn, factor)],
                }
            )
            .IsSound()
            .Says("emissions", "Zinc (Zn)");

    [Fact]
    public void Any_project_gives_a_sound_report() =>
        Projects.Any.ForAll(project => Written.Of(project).IsSound(), runs: 10);

    [Fact]
    public void A_public_report_has_no_confidential_figure_nor_any_that_follows_from_it()
    {
        var full = new Project
        {
            Production = [Made(2019, 50, "primary"), Made(2020, 123.4, "primary") with { Confidential = true }],
            Facilities = [Listed("north", 2020, 77.7)],
            Releases = [Released("north", 2020, Pb, 0.6)],
        }.Compile();
        var open = Written
            .Of(full)
            .Says("summary", "123.4 kt")
            .Says("plants", "77.7", "2020 | 63")
            .Says("implied-factors", "10.8")
            .Says("greenhouse-gases", "2020 | 877");
        Assert.Contains("Confidential: not for publication", open.Text, StringComparison.Ordinal);

        var report = Written
            .Of(new Report(full.ToPublic()) { Uncertainty = Written.Intervals(full).ToPublic() })
            .IsSound()
            .Says("summary", "in 2020 is confidential (C)")
            .Says("plants", "2020 | C")
            .Says("implied-factors", "In 2019", "of 2020 are withheld")
            .Says("greenhouse-gases", "2020 | C | C | C");
        Assert.DoesNotMatch(
            @"(?<![\d.])(123[.,]4|77[.,]7|45[.,]7|877\b|62\.9|10\.8\b|10\.78)",
            report.Text + string.Join('\n', report.Words)
        );
    }

    [Fact]
    public void Many_plants_are_cut_with_a_notice_and_do_not_swell_the_file()
    {
        static Written Of(int plants) =>
            Written.Of(
                new Report(
                    new Project
                    {
                        Production = [Made(2019, plants, "primary"), Made(2020, 2 * plants, "primary")],
                        Facilities = [.. Enumerable.Range(0, plants).Select(i => Listed($"plant-{i}", 2020, 1))],
                        Releases =
                        [
                            .. Enumerable.Range(0, plants).Select(i => Released($"plant-{i}", 2020, Pb, 0.016)),
                        ],
                    }.Compile()
                )
            );

        var (some, many) = (Of(50), Of(500).IsSound().Says("plants", "Only 40 of the 500 plants are shown here"));
        Assert.InRange(many.Html.Length, 0, 1.1 * some.Html.Length);
        Assert.Contains(
            "The derivation is too long for this report, which shows the 10 largest of its 501 parts. Every step is in trace.csv.",
            many.Open("summary", "16.0")
        );
    }
}
