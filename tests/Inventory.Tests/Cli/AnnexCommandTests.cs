using System.Globalization;
using Inventory.Tests.Formats.Annexes;
using Inventory.Tests.Support;
using static Inventory.Tests.Formats.Annexes.MadeUpSheet;

namespace Inventory.Tests.Cli;

public sealed class AnnexCommandTests : IDisposable
{
    private const string Plants =
        "facility,year,technology,production,unit,longitude,latitude,stack_height\nnorth,2019,primary,60,kt,21.27,46.31,160\n";

    private readonly TempFolder folder = new TempFolder()
        .With("p/inventory.toml", "country = \"RO\"")
        .With("p/production.csv", "year,production,unit\n2019,80,kt\n2020,100,kt\n");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_project_gets_the_annexes_that_it_has_the_data_for()
    {
        Compile().Exits(0);
        Assert.Equal(["annex-i.xlsx"], Annexes());

        folder
            .With("p/facilities.csv", Plants)
            .With("p/production.csv", "year,production,unit,scenario\n2019,80,kt,\n2020,100,kt,\n2030,90,kt,WM\n");

        Assert.Contains("Annex V is for 2019", Compile().Exits(0).Error, StringComparison.Ordinal);
        Assert.Equal(["annex-i.xlsx", "annex-iv.xlsx", "annex-v.csv", "annex-vi.xlsx"], Annexes());
        Assert.Equal(["2019", "2020"], new OpenedWorkbook(folder["out/annex-i.xlsx"]).Sheets);
    }

    [Fact]
    public async Task Filling_lists_what_it_changed_and_leaves_the_original()
    {
        var original = new MadeUpWorkbook(National(2020).With("C12", new Formula("SUM(C9:C11)", 5.5))).SaveIn(folder);
        var before = File.ReadAllBytes(original);

        var run = Compile("--into", original).Exits(0);

        Assert.Equal(before, File.ReadAllBytes(original));
        Assert.Equal(5.3, new OpenedWorkbook(folder["out/annex-i.xlsx"])["2020!C12"]);
        Assert.Contains(
            "has no sheet for 2019",
            File.ReadAllText(folder["out/findings.csv"]),
            StringComparison.Ordinal
        );
        Assert.Contains("2C7a: 3 cells on 2020 (SOx, Pb and activity)", run.Error, StringComparison.Ordinal);
        Assert.Contains("national.xlsx", File.ReadAllText(folder["out/manifest.json"]), StringComparison.Ordinal);
        await Verify(File.ReadAllText(folder["out/annex-changes.csv"]), "csv");
    }

    [Fact]
    public void A_workbook_of_Annex_IV_becomes_annex_iv_beside_the_other()
    {
        folder.With("p/production.csv", "year,production,unit,scenario\n2020,100,kt,\n2030,90,kt,WM\n");
        var projections = new MadeUpWorkbook(National(2030, "2030_WM").With("A1", "ANNEX IV")).SaveIn(
            folder,
            "projections.xlsx"
        );

        Compile("--into", projections, "--into", new MadeUpWorkbook(National(2020)).SaveIn(folder)).Exits(0);

        Assert.Equal(90.0, new OpenedWorkbook(folder["out/annex-iv.xlsx"])["2030_WM!F10"]);
        Assert.Equal(100.0, new OpenedWorkbook(folder["out/annex-i.xlsx"])["2020!F10"]);
    }

    [Fact]
    public void A_workbook_that_lies_where_its_copy_would_is_not_written_to()
    {
        Compile("--into", new MadeUpWorkbook(National(2020)).SaveIn(folder)).Exits(0);
        var before = File.ReadAllBytes(folder["out/annex-i.xlsx"]);
        folder.With("p/production.csv", "year,production,unit\n2020,7,kt\n");

        Assert.Contains(
            "an output would replace it",
            Compile("--into", folder["out/../out/annex-i.xlsx"]).Exits(2).Error,
            StringComparison.Ordinal
        );
        Assert.Equal(before, File.ReadAllBytes(folder["out/annex-i.xlsx"]));
    }

    [Fact]
    public void A_workbook_that_cannot_be_filled_is_refused_with_nothing_written()
    {
        var own = new MadeUpWorkbook(National(2020)).SaveIn(folder);
        folder
            .With("cut.xlsx", File.ReadAllBytes(own)[..900])
            .With("text.xlsx", "year,production\n")
            .With("empty.xlsx", "");
        void Refused(string message, RunResult run)
        {
            Assert.Contains(message, run.Exits(2).Error, StringComparison.Ordinal);
            Assert.False(Directory.Exists(folder["out"]));
        }

        Refused(
            "for the country 'BG'",
            Compile("--into", new MadeUpWorkbook(National(2020, country: "BG")).SaveIn(folder, "other.xlsx"))
        );
        Refused("cut short", Compile("--into", folder["cut.xlsx"]));
        Refused("not an Excel workbook", Compile("--into", folder["text.xlsx"]));
        Refused("is empty", Compile("--into", folder["empty.xlsx"]));
        Refused("There is no file", Compile("--into", folder["missing.xlsx"]));
        Refused("would both become annex-i.xlsx", Compile("--into", own, "--into", own));
        Refused("Add --out", Tool.Run("compile", folder["p"], "--into", own));
        Refused("Choose one of 2019–2020", Compile("--grid-year", "2010"));
        Refused("Nothing says where", Compile("--grid-year", "2020"));
    }

    [Fact]
    public void Public_annexes_show_C_for_confidential_production_and_no_old_figure()
    {
        folder.With("p/production.csv", "year,production,unit,confidential\n2020,123.456,kt,true\n");

        Compile("--public").Exits(0);
        Assert.Equal("C", new OpenedWorkbook(folder["out/annex-i.xlsx"])["2020!AK78"]);

        var run = Compile(
                "--public",
                "--into",
                new MadeUpWorkbook(
                    National(2020).With("F10", 123.456).With("J1", new Formula("F10*1000", 123456))
                ).SaveIn(folder)
            )
            .Exits(0);
        var copy = new OpenedWorkbook(folder["out/annex-i.xlsx"]);
        Assert.Equal("C", copy["2020!F10"]);
        Assert.DoesNotMatch(
            @"123\.?456",
            string.Concat(copy.Parts().Values) + File.ReadAllText(folder["out/annex-changes.csv"]) + run.Error
        );
    }

    [Theory]
    [InlineData("longitude,latitude,weight\n-1.25,50.05,1\n2.05,50.05,3\n")]
    [InlineData("Lat;Lon;Population\n50,05;-1,25;1 000\n50,05;2,05;3 000\n51;3;\n")]
    [InlineData("longitude,latitude,production,unit\n1.25 W,50.05,10,kt\n2.01,50.01,10,kt\n2.09,50.09,20,kt\n")]
    public void The_proxy_is_read_as_people_save_it(string proxy)
    {
        folder.With("p/grid-proxy.csv", proxy);

        Compile("--grid-year", "2019").Exits(0);

        var lead = RunResult
            .ParseCsv(File.ReadAllText(folder["out/annex-v.csv"]))
            .Where(row => row["pollutant"] == "Pb");
        Assert.Equal(
            ["2019 -1.25 50.05 0.38", "2019 2.05 50.05 1.14"],
            lead.Select(row => $"{row["year"]} {row["longitude"]} {row["latitude"]} {row["value"]}")
        );
    }

    [Theory]
    [InlineData("1,50,-2,", "row 3, column weight: '-2' is negative")]
    [InlineData("1,95,2,", "row 3, column latitude: A latitude is between")]
    [InlineData(",,2,", "A weight needs a place")]
    [InlineData("1,50,2,kt", "Give all weights for one unit")]
    [InlineData("1,50,0,", "No weight is above 0")]
    public void A_faulty_proxy_is_refused(string row, string message)
    {
        folder.With("p/grid-proxy.csv", $"longitude,latitude,weight,unit\n2,50,0,t\n{row}\n");

        Assert.Contains(message, Compile().Exits(2).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void The_examples_grid_adds_up_to_its_national_figures()
    {
        var national = Tool.Run("compile", Repository.Example, "--out", folder["out"], "--format", "csv").Exits(0).Rows;

        var grid = RunResult.ParseCsv(File.ReadAllText(folder["out/annex-v.csv"]));
        static double Value(Dictionary<string, string> row) => double.Parse(row["value"], CultureInfo.InvariantCulture);
        Assert.All(national.Where(row => row["year"] == grid[0]["year"] && row["value"].Length > 0), cell =>
            Engine.Close(Value(cell), grid.Where(row => row["pollutant"] == cell["pollutant"]).Sum(Value))
        );
    }

    [ReferenceFact]
    public void The_Swiss_case_changes_nothing_in_the_Swiss_workbook()
    {
        var original = ReferenceData.File("annex-i-switzerland.xlsx");

        Assert.Contains(
            "filled on 32 sheets. No cell changed.",
            Tool.Run("compile", Repository.Case("switzerland"), "--out", folder["out"], "--into", original)
                .Exits(0)
                .Error,
            StringComparison.Ordinal
        );
        Assert.True(
            new OpenedWorkbook(original).Parts().SequenceEqual(new OpenedWorkbook(folder["out/annex-i.xlsx"]).Parts())
        );
    }

    private RunResult Compile(params string[] options) =>
        Tool.Run(["compile", folder["p"], "--out", folder["out"], .. options]);

    private List<string> Annexes() =>
        [.. Directory.GetFiles(folder["out"], "annex*").Select(Path.GetFileName).Order(StringComparer.Ordinal)];
}
