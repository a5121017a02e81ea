using Inventory.Tests.Formats.Annexes;
using Inventory.Tests.Support;

namespace Inventory.Tests.Cli;

/// <summary>A site's report among its categories, from the files to the outputs.</summary>
public sealed class SiteTests : IDisposable
{
    private const string Allocation = "facility,nfr,share,year,pollutant\n";

    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Theory]
    [InlineData("two-stacks", "1.4", "")]
    [InlineData("share-in-releases", "1.26", "")]
    [InlineData("one-plant-two-ids", "2.4", "warning same-plant")]
    [InlineData("new-register-id", "1.6", "under the id 'XQ.NEW'")]
    [InlineData("no-place", "1.6", "warning plant-location")]
    [InlineData("zero-height", "4", "warning stack-height")]
    public void An_awkward_site_gives_its_figure_and_its_warning(string folder, string lead, string warning)
    {
        var result = Tool.Run("compile", Repository.Path($"tests/awkward/sites/{folder}"), "--format", "csv").Exits(0);

        Assert.Equal(lead, Cell(result, "Pb"));
        Assert.Contains(warning, result.Error);
    }

    [Fact]
    public void A_registers_report_under_an_alias_is_the_plants()
    {
        foreach (var file in Directory.GetFiles(Repository.Path("tests/awkward/sites/new-register-id")))
        {
            temp.With(
                $"p/{Path.GetFileName(file)}",
                File.ReadAllText(file)
                    .Replace("unit,name", "unit,name,aliases")
                    .Replace("kt,Alder Smelter", "kt,Alder Smelter,a; XQ.NEW")
            );
        }

        var result = Compile().Exits(0);

        Assert.Equal("1.2", Cell(result, "Pb"));
        Assert.DoesNotContain("new-name", result.Error);
    }

    [Theory]
    [InlineData("RO", "46.3,21.3", "may be swapped")]
    [InlineData("RO", "-21.3,46.3", "Check the signs")]
    [InlineData("XX", "-21.3,46.3", "Check the signs")]
    [InlineData("ES", "6.9,37.2", "Check the signs")]
    [InlineData("ES", "-6.9,37.2", "")]
    public void Coordinates_outside_the_country_get_a_warning(string country, string place, string remedy)
    {
        var warnings = Files
            .Read(
                ("inventory.toml", $"country = \"{country}\""),
                ("facilities.csv", $"facility,year,technology,longitude,latitude\na,2020,,{place}\n")
            )
            .Warnings();

        Assert.True(remedy == "" ? warnings == "" : warnings.Contains(remedy), warnings);
    }

    [Theory]
    [InlineData("s,2C7a,0.1,,\ns,2C7a,0.2,2024,\ns,2C7a,0.3,,Pb\ns,2C7a,0.4,2024,Pb\n", "0.4")]
    [InlineData("s,2C7a,0.1,,\ns,2C7a,0.2,2024,\ns,2C7a,0.3,,Pb\ns,2C7a,0.4,2023,Pb\n", "0.3")]
    [InlineData("s,2C7a,0.1,,\ns,copper,20 %,2024,\ns,2C7a,0.3,,Cd\n", "0.2")]
    [InlineData("s,2.C.7.a,0.1,,\n", "0.1")]
    [InlineData("s,2C7c,1,,\n", "IE")]
    public void The_most_specific_rows_decide(string rows, string lead)
    {
        WithSite().With("p/allocation.csv", Allocation + rows);

        Assert.Equal(lead, Cell(Compile().Exits(0), "Pb"));
    }

    [Fact]
    public void Without_shares_a_site_is_split_by_production_times_the_default_factor()
    {
        // Copper has 100 kt × 24 g/t and lead 50 kt × 1.1 g/t, so lead's share is 55 ÷ 2,455.
        WithSite();

        var lead = Compile("--nfr", "2C5").Exits(0);

        Assert.Equal(55.0 / 2455, double.Parse(Cell(lead, "Pb"), null), 9);
        Assert.Equal(2400.0 / 2455, double.Parse(Cell(Compile(), "Pb"), null), 9);
        Assert.Contains("warning site-split", lead.Error);
        Assert.Contains(
            "lead's share of s",
            Tool.Run("explain", temp["p"], "--nfr", "lead", "--year", "2024", "--pollutant", "Pb").Output
        );
    }

    [Theory]
    [InlineData("allocation.csv", Allocation + "s,2C7a,0.7,,\ns,2C5,0.4,,\n", "allocation.csv, row 3, column share")]
    [InlineData("allocation.csv", Allocation + "s,2C77,0.7,,\n", "allocation.csv, row 2, column nfr")]
    [InlineData(
        "production.csv",
        "year,nfr,production,unit\n2024,2C7a,100,kt\n2024,2X9,1,kt\n",
        "production.csv, row 3, column nfr"
    )]
    [InlineData(
        "production.csv",
        "year,technology,production,unit\n2024,prebake,100,kt\n",
        "production.csv, row 2, column technology"
    )]
    [InlineData(
        "facilities.csv",
        "facility,year,technology,aliases\ns,2024,,x\nt,2024,,X\n",
        "facilities.csv, row 3, column aliases"
    )]
    [InlineData(
        "releases.csv",
        "facility,year,pollutant,amount,unit,stack\ns,2024,Pb,1,t,\ns,2024,Pb,3,t,A\n",
        "releases.csv, row 2, column stack"
    )]
    public void A_fault_names_its_file_row_and_column(string file, string text, string place)
    {
        WithSite().With($"p/{file}", text);

        Assert.Contains(place, Compile().Exits(2).Error);
    }

    [Fact]
    public void Each_category_fills_its_own_row_of_one_workbook()
    {
        WithSite();
        Compile("--out", temp["copper"]).Exits(0);
        Compile("--nfr", "2C5", "--out", temp["lead"], "--into", temp["copper/annex-i.xlsx"]).Exits(0);

        RunResult Extract(string nfr) =>
            Tool.Run("extract", temp["lead/annex-i.xlsx"], "--nfr", nfr, "--format", "csv").Exits(0);

        Assert.Equal(Cell(Compile(), "Pb"), Cell(Extract("2C7a"), "Pb"));
        Assert.Equal(Cell(Compile("--nfr", "2C5"), "Pb"), Cell(Extract("2C5"), "Pb"));
        new OpenedWorkbook(File.ReadAllBytes(temp["lead/annex-i.xlsx"])).AssertValid();
    }

    [Fact]
    public void Another_metals_report_and_memo_do_not_speak_of_copper()
    {
        temp.With("p/inventory.toml", "nfr = \"2C3\"")
            .With("p/production.csv", "year,technology,production,unit\n2024,prebake,100,kt\n");

        var result = Compile("--out", temp["out"]).Exits(0);

        Assert.Equal("0.012", Cell(result, "PAH4")); // 100 kt × (0.07 + 0.02 + 0.02 + 0.01) g/t
        Assert.DoesNotMatch(@"(?i)(?<!-)copper(?! only)", File.ReadAllText(temp["out/report.html"]));
        Assert.Contains(",NE,", File.ReadAllText(temp["out/ghg.csv"]));
        Tool.Run("review", temp["out"]).Exits(0);
        Tool.Run("diff", temp["out"], temp["out"]).Exits(0);
        Tool.Run("bat", temp["p"]).Exits(2);
    }

    [Fact]
    public void A_misprinted_default_is_used_with_a_warning()
    {
        temp.With("p/production.csv", "year,metal,technology,production,unit\n2024,lead,secondary-unabated,1,kt\n");

        var result = Compile("--nfr", "2C5", "--out", temp["out"]).Exits(0);

        Assert.Equal("3.2", Cell(result, "PCB"));
        Assert.Contains("warning doubtful-default", result.Error);
    }

    [ReferenceFact]
    public void Swedens_smelter_is_included_elsewhere()
    {
        const string Smelter = "SE.CAED/10023940.Facility";
        var register = ReferenceData.File("prtr-eea-nordics.csv");
        temp.With("p/inventory.toml", $"country = \"SE\"\n[[source]]\ntable = \"releases\"\nfile = '{register}'")
            .With("p/production.csv", "year,technology,production,unit\n2010,primary,190,kt\n")
            .With("p/facilities.csv", $"facility,year,technology,production,unit\n{Smelter},2010,primary,190,kt\n")
            .With("p/allocation.csv", $"{Allocation}{Smelter},2C7c,1,,\n");

        Assert.Equal("IE", Cell(Compile("--out", temp["out"]).Exits(0), "SOx"));

        var sulphur = RunResult
            .ParseCsv(File.ReadAllText(temp["out/site-balance.csv"]))
            .Single(row => row["pollutant"] == "SOx");
        Assert.Equal("2C7c", sulphur["nfr"]);
        Assert.InRange(double.Parse(sulphur["amount"], null) / 3.2911e6, 0.967, 1.033); // Sweden submitted 3.2911 kt.
    }

    private static string Cell(RunResult result, string pollutant)
    {
        var row = result.Rows.Single(row => row["pollutant"] == pollutant);
        return row["value"] + row["notation"];
    }

    private TempFolder WithSite() =>
        temp.With(
                "p/production.csv",
                "year,nfr,technology,production,unit\n2024,,secondary,100,kt\n2024,2C5,secondary,50,kt\n"
            )
            .With(
                "p/facilities.csv",
                "facility,year,metal,technology,production,unit\ns,2024,copper,secondary,100,kt\ns,2024,lead,secondary lead,50,kt\n"
            )
            .With("p/releases.csv", "facility,year,pollutant,amount,unit\ns,2024,Pb,1,t\n");

    private RunResult Compile(params string[] options) =>
        Tool.Run(["compile", temp["p"], "--format", "csv", .. options]);
}
