using Inventory.Tests.Support;

namespace Inventory.Tests.Reports;

public class CompiledReportTests
{
    [Theory]
    [InlineData("facility-data/example", "A made-up example")]
    [InlineData("facility-data/romania", "CountryRomania")]
    [InlineData("tests/cases/switzerland", "Copper production in 2021 was 7.52 kt, 87 % less than in 1990.")]
    [InlineData("tests/cases/tier2-abatement", "Abatement efficiencies used")]
    [InlineData("tests/cases/tier3-implied", "takes the implied factor of the plants that report")]
    public void Compile_writes_a_sound_report(string project, string text) =>
        Assert.Contains(text, Written.ByTool(Repository.Path(project)).IsSound().Text, StringComparison.Ordinal);

    [Fact]
    public void The_settings_give_the_title_and_the_explanations()
    {
        using var project = new TempFolder()
            .With("production.csv", "year,production,unit\n2019,10,kt\n2020,40,kt\n")
            .With(
                "inventory.toml",
                """
                [report]
                title = "Copper"
                subtitle = "Draft"
                [[acknowledge]]
                check = "jump"
                explanation = "A new furnace."
                """
            );
        var report = Written
            .ByTool(project.Path)
            .Says("summary", "No warning is open. The expert has explained 1 finding")
            .Says("findings", "The expert's explanation. A new furnace.");
        Assert.Contains("<h1>Copper</h1><p class=\"subtitle\">Draft</p>", report.Html, StringComparison.Ordinal);
    }

    [Fact]
    public void Measurements_are_held_against_their_ranges()
    {
        using var project = new TempFolder()
            .With("production.csv", "year,production,unit\n2020,40,kt\n")
            .With(
                "measurements.csv",
                """
                facility,process,pollutant,date,concentration,unit
                north,primary-smelter,dust,2020-03-01,3,mg/Nm3
                north,primary-smelter,dust,2020-03-02,40,mg/Nm3
                north,office,dust,2020-03-02,1,mg/Nm3
                """
            );
        var report = Written
            .ByTool(project.Path)
            .IsSound()
            .Says("summary", "BAT levels are exceeded in 1 period (dust at north)")
            .Says(
                "bat",
                "Of 2 periods assessed, 1 exceeded the level. 1 period could not be assessed.",
                "primary-smelter | dust | mg/Nm³ | 2 to 5 BAT 39 | 40.0 | 2 | 1 | 0",
                "beyond the axis"
            );
        Assert.Contains("2020-03-02: above", report.Open("bat", "40.0"));
    }

    [Fact]
    public void An_earlier_output_gives_the_recalculations()
    {
        using var project = new TempFolder()
            .With("a/production.csv", "year,production,unit\n2019,100,kt\n")
            .With("b/production.csv", "year,production,unit\n2019,110,kt\n2020,110,kt\n");
        Tool.Run("compile", project["a"], "--out", project["old"], "--draws", "1000").Exits(0);
        Written
            .ByTool(project["b"], "--previous", project["old"])
            .IsSound()
            .Says("summary", "14 figures have been recalculated")
            .Says(
                "recalculations",
                "This version adds 2020.",
                "Pb | 2019 | activity | 2019 | t | 1.900 | 2.090 | +10 %"
            );
        Written
            .ByTool(project["a"], "--previous", project["old"])
            .Says("recalculations", "No figure of the earlier version has been recalculated.");
    }
}
