using Inventory.Tests.Support;

namespace Inventory.Tests.Cli;

/// <summary>Permits, loads and yearly reports, from a folder to the files that are written.</summary>
public sealed class StackOutputTests : IDisposable
{
    private const string Days = """
        facility,stack,process,pollutant,date,concentration,unit,flow,status
        north,K1,primary-smelter,dust,2024-01-01,2,mg/Nm3,100000,valid
        north,K1,primary-smelter,dust,2024-01-02,15,mg/Nm3,100000,calibration
        north,K1,primary-smelter,dust,2024-01-03,0,mg/Nm3,0,off
        north,K1,primary-smelter,dust,2024-01-04,10,mg/Nm3,50000,start-up
        north,K1,primary-smelter,dust,2024-01-06,4,mg/Nm3,150000,valid
        """;

    private const string Permits = "facility,stack,pollutant,limit,unit,averaging\n";
    private const string Plants = "facility,year,technology,production,unit,share,gas_volume,confidential\n";
    private const string Releases = "facility,year,pollutant,amount,unit\n";

    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Fact]
    public void A_load_over_calibration_start_up_and_standstill_is_the_one_worked_by_hand()
    {
        // The valid days give 4.8 and 14.4 kg, so their mean is 9.6. The start-up gives 12 and the standstill nothing.
        // The calibration and the missing 5 January take the mean: 4.8 + 14.4 + 12 + 2 × 9.6 = 50.4 kg.
        temp.With("p/measurements.csv", Days);

        Assert.Contains("load-coverage", Run("bat").Exits(0).Error);
        Assert.Equal("north,K1,2024,dust,50.4,kg,120,48", Lines("loads.csv").Single());
    }

    [Theory]
    [InlineData("bat", 4, 0, "2,0,4,met")]
    [InlineData("bat", 3, 1, "2,1,4,exceeded")]
    [InlineData("compile", 3, 1, "2,1,4,exceeded")]
    public void An_exceeded_permit_gives_exit_code_1(string command, int limit, int exit, string outcome)
    {
        temp.With("p/measurements.csv", Days)
            .With("p/permits.csv", $"{Permits}North,k1,TSP,{limit},mg/Nm3,daily\n")
            .With("p/production.csv", Files.Production);

        Run(command).Exits(exit);

        Assert.Equal($"north,K1,dust,2024,daily,{limit},mg/Nm3,100,{outcome}", Lines("permits.csv").Single());
    }

    [Fact]
    public void A_lone_table_takes_its_permits_from_an_option_and_warns_of_those_beside_it()
    {
        temp.With("p/export.csv", Days).With("p/permits.csv", $"{Permits}north,K1,dust,3,mg/Nm3,daily\n");

        Assert.Contains("unused-file", Tool.Run("bat", temp["p/export.csv"]).Exits(0).Error);
        Tool.Run("bat", temp["p/export.csv"], "--permits", temp["p/permits.csv"]).Exits(1);
    }

    [Fact]
    public void Another_file_called_permits_does_not_stop_a_released_project()
    {
        temp.With("p/production.csv", Files.Production)
            .With("p/permits.csv", "facility,permit,issued\nnorth,A-17,2011\n");

        Assert.Contains("permits.csv is not read", Run("compile", "--strict").Exits(0).Error);
    }

    [Fact]
    public void An_unknown_status_says_how_to_name_it()
    {
        temp.With("p/measurements.csv", Days.Replace("150000,valid", "150000,Z9"))
            .With("p/permits.csv", $"{Permits}north,K1,dust,5,mg/Nm3,daily\n");

        Assert.Contains("names = { status = { \"Z9\"", Run("bat").Exits(0).Error);
        Assert.EndsWith("not-assessed", Lines("permits.csv").Single());
    }

    [Theory]
    [InlineData(50.3, false)]
    [InlineData(40, true)]
    public void Compile_warns_where_the_stacks_exceed_the_plants_report(double reported, bool warns)
    {
        WithPlant(volume: "", FormattableString.Invariant($"TSP,{reported},kg")).With("p/measurements.csv", Days);

        Assert.Equal(warns, Run("compile").Exits(0).Error.Contains("load-exceeds-report"));
    }

    [Fact]
    public void A_yearly_report_above_the_range_is_a_warning_and_needs_no_production()
    {
        WithPlant("2e9", "SOx,1500,t");
        File.Delete(temp["p/production.csv"]);

        Assert.Contains("warning bat-report", Run("bat").Exits(0).Error);
        Assert.Equal("north,2024,SO2,1500000,kg,2000000000,750,500,1000000", Lines("bat-reports.csv").Single());
        Assert.Equal(
            ["bat-reports.csv", "manifest.json"],
            Directory.GetFiles(temp["out"]).Select(Path.GetFileName).Order()
        );
    }

    [Fact]
    public void The_report_adds_up_the_categorys_share_of_the_fall()
    {
        // 80 % of the 500 t above the upper end is a third of the national 1,200 t.
        WithPlant("2e9", "SOx,1500,t");

        Run("compile").Exits(0);

        Assert.Matches(@">400,000\skg<.*>1,200,000\skg<.*>33\s%<", File.ReadAllText(temp["out/report.html"]));
    }

    [Fact]
    public void A_public_output_has_no_gas_volume_of_a_confidential_plant()
    {
        WithPlant("2e9", "SOx,1500,t", isConfidential: true);

        Assert.DoesNotContain("bat-report", Run("compile", "--public").Exits(0).Error);
        Assert.False(File.Exists(temp["out/bat-reports.csv"]));
    }

    [Fact]
    public void Bat_never_takes_the_place_of_a_submission()
    {
        WithPlant("2e9", "SOx,1500,t");
        Run("compile").Exits(0);
        var before = Files.State(temp["out"]);

        Run("bat").Exits(2);

        Assert.Equal(before, Files.State(temp["out"]));
    }

    [Fact]
    public void The_page_has_each_exceedance_with_its_date_and_keeps_names_as_text()
    {
        temp.With("p/measurements.csv", Days.Replace("K1", "<b>K1"))
            .With("p/permits.csv", $"{Permits}north,,dust,3,mg/Nm3,daily\n");

        Run("bat").Exits(1);

        var page = File.ReadAllText(temp["out/stacks.html"]);
        Assert.Matches("2024-01-06</th><td[^>]*>the permit's daily limit</td><td>3</td><td>4.00</td>", page);
        Assert.Contains("50\u00a0%", page); // Two valid days of the four in normal operation.
        Assert.Contains("50.4\u00a0kg", page);
        Assert.DoesNotContain("<b>K1", page);
    }

    private TempFolder WithPlant(string volume, string release, bool isConfidential = false) =>
        temp.With("p/production.csv", "year,technology,production,unit\n2024,primary,100,kt\n")
            .With("p/facilities.csv", $"{Plants}north,2024,primary,100,kt,0.8,{volume},{isConfidential}\n")
            .With("p/releases.csv", $"{Releases}north,2024,{release}\n");

    private RunResult Run(string command, params string[] options) =>
        Tool.Run([command, temp["p"], "--out", temp["out"], .. options]);

    private IEnumerable<string> Lines(string file) => File.ReadLines(temp[$"out/{file}"]).Skip(1);
}
