using Inventory.Tests.Support;
using static Inventory.Tests.Support.TableWorkbook;

namespace Inventory.Tests.Cli;

public class InspectCommandTests
{
    [Fact]
    public Task A_declared_file_is_shown_as_its_project_reads_it() =>
        Verify(Tool.Run("inspect", Repository.Path("facility-data/statistics/amt/metalle.csv")).Exits(0).Output);

    [Fact]
    public Task A_refused_file_is_shown_with_its_faults_and_proposals() =>
        Verify(Tool.Run("inspect", Repository.Path("tests/awkward/german/releases.csv")).Exits(0).Output);

    [Theory]
    [InlineData("Copper (kt)\n\nYear;Primary;Secondary\n2020;1,5;2\n", "2020 primary 1500; 2020 secondary 2000")]
    [InlineData("Jahr;Menge;Einheit\n2020;1,5;kt\n", "2020 total 1500")]
    public void The_block_with_its_proposals_reads_the_file(string text, string tonnes)
    {
        using var folder = new TempFolder().With("from the office.csv", text);
        var block = Rows(Directory.GetFiles(folder.Path)[0]).Single(row => row["part"] == "source")["value"];

        folder.With("inventory.toml", block.Replace("# columns.", "columns.", StringComparison.Ordinal));

        Assert.Equal((tonnes, ""), (folder.Read().Tonnes(), folder.Read().Warnings()));
    }

    [Fact]
    public void A_word_that_is_not_known_is_offered_a_name()
    {
        using var folder = new TempFolder().With(
            "production.csv",
            "year,technology,production,unit\n2020,primär,5,t\n"
        );
        Assert.Contains(
            "# names.technology.\"primär\" = \"?\"",
            Tool.Run("inspect", folder["production.csv"]).Exits(0).Output
        );
    }

    [Fact]
    public void A_workbook_in_which_several_sheets_fit_is_shown_with_that_fault()
    {
        using var folder = new TempFolder().With(
            "metals.xlsx",
            Of(new Page("draft", Cells(Files.Production)), new Page("final", Cells(Files.Production)))
        );

        Assert.Contains(Rows(folder["metals.xlsx"]), row =>
            row["part"] == "error" && row["value"].Contains("'draft' and 'final'", StringComparison.Ordinal)
        );
        Assert.Contains(Rows(folder["metals.xlsx"], "--sheet", "final"), row =>
            row["part"] == "row" && row["value"].Contains("production = 100 kt", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Each_table_of_a_project_in_one_workbook_is_shown() =>
        Assert.Equal(
            ["production", "facilities", "releases"],
            Rows(Repository.Path("tests/awkward/one-workbook/copper.xlsx")).Select(row => row["table"]).Distinct()
        );

    [Fact]
    public void What_is_no_table_is_refused()
    {
        using var folder = new TempFolder().With("report.csv", "%PDF-1.7");

        Assert.Contains("This is a PDF document", Tool.Run("inspect", folder["report.csv"]).Exits(2).Error);
        Assert.Contains("There is no file", Tool.Run("inspect", folder["other.csv"]).Exits(2).Error);
    }

    private static List<Dictionary<string, string>> Rows(string path, params string[] options) =>
        Tool.Run(["inspect", path, "--format", "csv", .. options]).Exits(0).Rows;
}
