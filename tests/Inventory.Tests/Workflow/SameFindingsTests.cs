using Inventory.Tests.Support;

namespace Inventory.Tests.Workflow;

/// <summary>'review' and 'compile' do the same work, and a project that passed either in 1.0.0 still passes it.</summary>
public sealed class SameFindingsTests
{
    private const string Exceeded = """
        facility,process,pollutant,date,concentration,unit,averaging
        north,primary-smelter,dust,2020-01-15,40,mg/Nm3,daily
        """;
    private const string Located = """
        facility,year,technology,production,unit,longitude,latitude
        north,2020,primary,100,kt,21.2,46.3
        """;
    private const string SecondLevel = "[review]\nlevel = 2\n";

    [Fact]
    public void A_review_lists_the_rows_of_findings_csv()
    {
        using var output = new TempFolder();
        Tool.Run("compile", Repository.Example, "--out", output.Path).Exits(0);

        var review = Tool.Run("review", Repository.Example, "--format", "csv").Exits(0);

        Assert.Equal(File.ReadAllText(output["findings.csv"]), review.Output);
    }

    [Theory]
    [InlineData("review"), InlineData("compile")]
    public void An_acknowledgement_that_the_submission_needs_is_never_called_unused(string command)
    {
        using var project = Files.Folder(
            ("measurements.csv", Exceeded),
            ("facilities.csv", Located),
            ("inventory.toml", Acknowledging("bat-exceeded", "stack-height", "default-uncertainty", "missing-sheet"))
        );

        var result = Tool.Run(command, project.Path);

        Assert.Contains("explained bat-exceeded", result.Output + result.Error);
        Assert.Contains("explained stack-height", result.Output + result.Error);
        Assert.DoesNotContain("unused-acknowledgement", result.Output + result.Error);
    }

    [Theory]
    [InlineData("review"), InlineData("compile")]
    public void An_acknowledgement_of_a_settled_exceedance_is_called_unused(string command)
    {
        using var project = Files.Folder(("inventory.toml", Acknowledging("bat-exceeded")));

        var result = Tool.Run(command, project.Path).Exits(0);

        Assert.Contains("unused-acknowledgement", result.Output + result.Error);
    }

    [Theory]
    [InlineData("", 0), InlineData(SecondLevel, 1)]
    public void An_exceedance_fails_a_strict_review_only_at_the_second_level(string settings, int exit)
    {
        using var project = Files.Folder(
            ("measurements.csv", Exceeded),
            ("inventory.toml", $"country = \"XC\"\n{settings}")
        );

        var rows = Tool.Run("review", project.Path, "--strict", "--format", "csv").Exits(exit).Rows;

        Assert.Contains(rows, row => row["check"] == "bat-exceeded" && row["severity"] == "warning");
        Tool.Run("review", project.Path).Exits(0);
        Tool.Run("compile", project.Path).Exits(1);
    }

    [Fact]
    public void A_warning_about_an_annex_fails_at_the_first_level_only_where_the_annex_is_written()
    {
        using var project = Files.Folder(("facilities.csv", Located));

        Assert.Contains("warning stack-height", Tool.Run("compile", project.Path, "--strict").Exits(0).Error);
        Tool.Run("compile", project.Path, "--strict", "--out", project["out"]).Exits(1);
    }

    [Theory]
    [InlineData(
        "review",
        "measurements.csv",
        "facility,process,pollutant,date,concentration,unit\nn,smelting,dust,x,1,kg"
    )]
    [InlineData("review", "materials.csv", "material,pathway,mass,unit\ncopper-wire,flying,1,t\n")]
    [InlineData("compile", "grid-proxy.csv", "longitude,latitude,weight\n200,45,1\n")]
    public void A_fault_in_a_table_whose_result_is_not_shown_is_a_warning(string command, string file, string text)
    {
        using var project = Files.Folder((file, text));

        var result = Tool.Run(command, project.Path, "--strict").Exits(0);

        Assert.Contains("warning blocks-submission", result.Output + result.Error);
        Assert.Contains($"{file}, row 2", result.Output + result.Error);
        Tool.Run("compile", project.Path, "--out", project["out"]).Exits(2);
    }

    [Fact]
    public void An_explanation_has_only_the_findings_of_its_scenario()
    {
        const string Production = """
            year,technology,production,unit,abatement,scenario
            2020,primary,100,kt,,
            2030,primary,100,kt,,WM
            2030,primary,100,kt,dry-esp,WAM
            """;
        using var project = Files.Folder(("production.csv", Production));
        string Findings(string scenario) =>
            Tool.Run("explain", project.Path, "--year", "2030", "--pollutant", "Pb", "--scenario", scenario)
                .Exits(0)
                .Error;

        Assert.Contains("abatement-on-default", Findings("WAM"));
        Assert.Equal("", Findings("WM"));
    }

    private static string Acknowledging(params string[] checks) =>
        string.Concat(checks.Select(check => $"[[acknowledge]]\ncheck = \"{check}\"\nexplanation = \"Made up.\"\n"));
}
