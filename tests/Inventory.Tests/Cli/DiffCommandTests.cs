using Inventory.Formats.OutputFolders;
using Inventory.Recalculations;
using Inventory.Tests.Support;

namespace Inventory.Tests.Cli;

public sealed class DiffCommandTests : IDisposable
{
    private const string Heading = "year,technology,production,unit,abatement\n";
    private readonly TempFolder folder = new();

    public DiffCommandTests()
    {
        folder
            .With("old/production.csv", Heading + "2018,primary,90,kt,\n2019,primary,100,kt,\n2020,primary,100,kt,\n")
            .With("old/factors.csv", "pollutant,value,unit\nPb,20,g/t\nCd,14,g/t\n")
            .With(
                "new/production.csv",
                Heading + "2019,primary,101,kt,\n2020,primary,100,kt,double-contact-acid-plant\n"
            )
            .With("new/factors.csv", "pollutant,value,unit\nPb,0.02,kg/t\nCd,13,g/t\nZn,NA,\n")
            .With(
                "new/facilities.csv",
                "facility,year,technology,production,unit,abatement\nnorth,2020,primary,60,kt,double-contact-acid-plant\n"
            )
            .With("new/releases.csv", "facility,year,pollutant,amount,unit\nnorth,2020,As,0.3,t\n");
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("table")]
    [InlineData("csv")]
    public Task Two_output_folders_give_each_change_with_its_causes(string format) =>
        Verify(Tool.Run("diff", Compiled("old"), Compiled("new"), "--format", format).Exits(1).Output)
            .UseParameters(format);

    [Fact]
    public void The_tolerance_leaves_out_small_moves_but_no_key()
    {
        var rows = Tool.Run("diff", Compiled("old"), Compiled("new"), "--tolerance", "1", "--format", "csv")
            .Exits(1)
            .Rows;
        Assert.Equal(["Cd", "Zn"], rows.Where(row => row["year"] == "2019").Select(row => row["pollutant"]));
    }

    [Fact]
    public void A_folder_equals_its_own_workbook_and_its_own_CSV()
    {
        var output = Compiled("new");
        Assert.Equal(
            "0 changed cells.\n",
            Tool.Run("diff", output, Path.Combine(output, "annex-i.xlsx")).Exits(0).Output
        );
        Assert.Empty(Tool.Run("diff", Path.Combine(output, "emissions.csv"), output, "--format", "csv").Exits(0).Rows);
    }

    [Fact]
    public void Two_workbooks_give_the_activity_too_and_no_cause()
    {
        var rows = Tool.Run(
                "diff",
                Path.Combine(Compiled("old"), "annex-i.xlsx"),
                Path.Combine(Compiled("new"), "annex-i.xlsx"),
                "--format",
                "csv"
            )
            .Exits(1)
            .Rows.FindAll(row => row["year"] == "2019");
        Assert.Equal(["2019", "activity", "100", "101", "1", "kt", "", "1"], rows[^1].Values);
        Assert.All(rows, row => Assert.Empty(row["cause"]));
    }

    [Fact]
    public void Compile_writes_the_same_table_even_over_the_previous_folder()
    {
        var expected = Tool.Run("diff", Compiled("old"), Compiled("new"), "--format", "csv").Output;
        Tool.Run("compile", folder["new"], "--previous", folder["old-out"], "--out", folder["old-out"]).Exits(0);
        Assert.Equal(expected, File.ReadAllText(folder["old-out/recalculations.csv"]));
    }

    [Fact]
    public void A_trace_reads_back_as_it_was_compiled() =>
        Projects.Pairs.ForAll(
            pair =>
            {
                var old = pair.Old.Compile();
                var now = pair.New.Compile();
                folder
                    .With("t/emissions.csv", Inventory.Formats.Results.InventoryCsv.Emissions(old))
                    .With("t/trace.csv", Inventory.Formats.Results.InventoryCsv.Trace(old));
                var read = VersionReader.Read(folder["t"]).AsT0;
                Assert.Empty(InventoryVersion.Of(old).ChangesSince(read));
                Assert.Equal(
                    InventoryVersion.Of(now).ChangesSince(InventoryVersion.Of(old)).Select(c => c.CauseText),
                    InventoryVersion.Of(now).ChangesSince(read).Select(c => c.CauseText)
                );
            },
            runs: 10
        );

    [Fact]
    public void A_cell_that_was_edited_after_compiling_gets_no_cause()
    {
        var output = Compiled("old");
        var copy = File.ReadAllText(Path.Combine(output, "emissions.csv")).Replace("2020,Pb,2,", "2020,Pb,3,");
        folder
            .With("edited/emissions.csv", copy)
            .With("edited/trace.csv", File.ReadAllBytes(Path.Combine(output, "trace.csv")));
        var result = Tool.Run("diff", output, folder["edited"], "--format", "csv").Exits(1);
        Assert.Equal(("1", ""), (result.Rows.Single()["change"], result.Rows[0]["cause"]));
        Assert.Contains("not that of emissions.csv", result.Error);
    }

    [Fact]
    public void A_withheld_derivation_gives_no_cause()
    {
        folder.With("old/production.csv", "year,production,unit,confidential\n2020,100,kt,true\n");
        var rows = Tool.Run(
                "diff",
                Compiled("old", "--public"),
                Compiled("old", "--public", "--tier", "1"),
                "--format",
                "csv"
            )
            .Exits(1)
            .Rows;
        Assert.All(rows, row => Assert.Empty(row["cause"]));
    }

    [Fact]
    public void A_folder_without_its_trace_says_so()
    {
        File.Delete(Path.Combine(Compiled("old"), "trace.csv"));
        Assert.Contains("so no cause is named", Tool.Run("diff", folder["old-out"], Compiled("new")).Exits(1).Error);
    }

    [Fact]
    public void A_newer_format_is_refused_by_diff_and_by_compile()
    {
        var manifest = Path.Combine(Compiled("old"), "manifest.json");
        File.WriteAllText(
            manifest,
            File.ReadAllText(manifest).Replace("\"format_version\": 1", "\"format_version\": 7")
        );
        Assert.Contains("format 7", Tool.Run("diff", folder["old-out"], folder["old-out"]).Exits(2).Error);
        Assert.Contains(
            "format 7",
            Tool.Run("compile", folder["new"], "--previous", folder["old-out"], "--out", folder["unwritten"])
                .Exits(2)
                .Error
        );
        Assert.False(Directory.Exists(folder["unwritten"]));
    }

    [Fact]
    public void Both_faults_are_told_in_one_run()
    {
        var error = Tool.Run("diff", folder["old"], folder["missing.xlsx"]).Exits(2).Error;
        Assert.Contains("has no emissions.csv", error);
        Assert.Contains("There is no file", error);
    }

    [Theory]
    [InlineData("-1")]
    [InlineData("NaN")]
    [InlineData("1,5")]
    public void A_tolerance_is_a_percentage(string text) =>
        Assert.Contains("Give a percentage", Tool.Run("diff", "a", "b", "--tolerance", text).Exits(2).Error);

    private string Compiled(string project, params string[] more)
    {
        var output = folder[$"{project}-out{string.Concat(more)}"];
        Tool.Run(["compile", folder[project], "--out", output, .. more]).Exits(0);
        return output;
    }
}
