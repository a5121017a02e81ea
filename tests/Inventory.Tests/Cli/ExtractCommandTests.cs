using Inventory.Tests.Formats.Annexes;
using Inventory.Tests.Support;

namespace Inventory.Tests.Cli;

public class ExtractCommandTests
{
    [Fact]
    public Task A_workbook_gives_copper_with_its_activity()
    {
        using var folder = new TempFolder();
        var path = new MadeUpWorkbook(MadeUpSheet.National(2020), MadeUpSheet.National(2019).With("D10", null)).SaveIn(
            folder
        );

        return Verify(Tool.Run("extract", path, "--format", "csv").Exits(0).Output, "csv");
    }

    [Fact]
    public void All_sectors_are_read_back_the_same()
    {
        using var folder = new TempFolder();
        var first = Tool.Run(
                "extract",
                new MadeUpWorkbook(MadeUpSheet.National(2020).With("D10", null)).SaveIn(folder),
                "--all-sectors",
                "--format",
                "csv"
            )
            .Exits(0)
            .Output;

        var second = Tool.Run("extract", folder.With("all.csv", first)["all.csv"], "--all-sectors", "--format", "csv")
            .Exits(0)
            .Output;

        Assert.Contains("RO,NATIONAL TOTAL,2020,SOx,5.5,", first, StringComparison.Ordinal);
        Assert.Equal(first.Split('\n').Order(), second.Split('\n').Order());
    }

    [Theory]
    [InlineData("tier2-abatement")]
    [InlineData("tier3-implied")]
    [InlineData("switzerland")]
    public void What_compile_prints_is_read_back_byte_for_byte(string project)
    {
        var compiled = Tool.Run("compile", Repository.Case(project), "--format", "csv").Exits(0).Output;
        using var folder = new TempFolder().With("emissions.csv", compiled);

        Assert.Equal(compiled, Tool.Run("extract", folder["emissions.csv"], "--format", "csv").Exits(0).Output);
    }

    [Fact]
    public void Several_countries_need_a_choice()
    {
        using var folder = new TempFolder().With("webdab.txt", "PL;2010;2C7a;Pb;Mg;1\nAT;2010;2C7a;Pb;Mg;NO\n");

        Assert.Empty(Tool.Run("extract", folder["webdab.txt"]).Exits(2).Output);
        Assert.Equal(
            "NO",
            Assert.Single(
                Tool.Run("extract", folder["webdab.txt"], "--country", "aut", "--format", "csv").Exits(0).Rows
            )["notation"]
        );
    }
}
