using Inventory.Tests.Support;

namespace Inventory.Tests.Cli;

public class BatCommandTests
{
    private const string Headings = "facility,process,pollutant,date,concentration,unit\n";
    private const string Production = "year,production,unit\n2024,100,kt\n";

    private static readonly string Stacks = Repository.Path("facility-data/stacks/measurements.csv");

    [Fact]
    public Task Each_period_is_a_row_with_its_basis() =>
        Verify(Tool.Run("bat", Stacks, "--format", "csv").Exits(1).Output, "csv");

    [Fact]
    public Task The_table_view_sums_up_each_stack()
    {
        var result = Tool.Run("bat", Stacks).Exits(1);
        return Verify(result.Output + result.Error);
    }

    [Theory]
    [InlineData("North,melting-furnace,dust,2024-03-05,5,mg/Nm3", "eu-2016", 0)]
    [InlineData("North,melting-furnace,dust,2024-03-05,5.01,mg/Nm3", "eu-2016", 1)]
    [InlineData("North,melting-furnace,dust,2024-03-05,5.01,mg/Nm3", "guidebook-2016", 0)]
    [InlineData("North,melting-furnace,dust,2024-03-05,5.01,mg/Nm3", "eu-2019", 2)]
    [InlineData(
        "North,melting-furnace,dust,2024-03-05,5.01,mg/Nm3\nNorth,melting-furnace,dust,soon,5,mg/Nm3",
        "eu-2016",
        2
    )]
    [InlineData("", "eu-2016", 2)]
    public void Exit_codes_follow_the_verdicts(string rows, string levels, int exit)
    {
        using var folder = new TempFolder().With("stack.csv", Headings + rows);

        Assert.Equal(
            exit == 2,
            Tool.Run("bat", folder["stack.csv"], "--levels", levels, "--format", "json").Exits(exit).Output.Length == 0
        );
    }

    [Fact]
    public void Compile_writes_the_same_rows_with_the_plants_technology_and_exits_1()
    {
        using var project = new TempFolder()
            .With("production.csv", Production)
            .With("measurements.csv", Headings + "north,anode-furnace,SO2,2024-03-05,400,mg/Nm3")
            .With("facilities.csv", "facility,year,technology,production,unit\nnorth,2024,secondary,50,kt\n");

        Tool.Run("compile", project.Path, "--out", project["out"]).Exits(1);

        var written = File.ReadAllText(project["out/bat.csv"]);
        Assert.Contains(",400,mg/Nm3,50,300,above,", written, StringComparison.Ordinal);
        Assert.Equal(written, Tool.Run("bat", project.Path, "--format", "csv").Exits(1).Output);
        Assert.Contains("bat-exceeded", File.ReadAllText(project["out/findings.csv"]), StringComparison.Ordinal);
    }

    [Fact]
    public void A_folder_chooses_its_levels_and_needs_no_production()
    {
        using var project = new TempFolder().With("inventory.toml", "[bat]\nlevels = \"guidebook-2016\"\n");
        Assert.Contains(
            "no measurements table",
            Tool.Run("bat", project.Path).Exits(2).Error,
            StringComparison.Ordinal
        );

        project.With("measurements.csv", Headings + "north,melting-furnace,dust,2024-03-05,9,mg/Nm3");

        Tool.Run("bat", project.Path).Exits(0);
        Tool.Run("bat", project.Path, "--levels", "eu-2016").Exits(1);
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData("north,anode-furnace,dust,2024-03-05,3,mg/m3", 2)]
    public void Compile_writes_no_bat_file_for_an_empty_or_faulty_table(string rows, int exit)
    {
        using var project = new TempFolder()
            .With("production.csv", Production)
            .With("measurements.csv", Headings + rows);

        Tool.Run("compile", project.Path, "--out", project["out"]).Exits(exit);

        Assert.Equal((false, exit == 0), (File.Exists(project["out/bat.csv"]), Directory.Exists(project["out"])));
    }
}
