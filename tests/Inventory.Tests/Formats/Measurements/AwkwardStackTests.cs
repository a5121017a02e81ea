using Inventory.Tests.Support;

namespace Inventory.Tests.Formats.Measurements;

/// <summary>Monitors' and laboratories' files as they are exported.</summary>
public class AwkwardStackTests
{
    [Theory]
    [InlineData("status", 1, "K1 2024-02-10 3 within", "K2 2024-02-10 9 above")]
    [InlineData("hour-ending", 0, "2022-03-01 4.5 within")]
    [InlineData("numbered-samples", 0, "2024-05-14 4.2 within")]
    [InlineData("stacks-across", 0, "K1 2024-01-01 3.5 within", "K2 2024-01-01 3.7 within")]
    [InlineData(
        "ditto-marks",
        1,
        "2024-01-01 3 within",
        "2024-01-02 3 within",
        "2024-01-03 9 above",
        "2024-01-04 3 within"
    )]
    [InlineData("time-cells", 1, "2024-01-05 7 above", "2024-01-05 1 below")]
    public void The_file_gives_these_periods(string folder, int exit, params string[] periods) =>
        Assert.Equal(
            periods,
            Bat(folder)
                .Exits(exit)
                .Rows.Select(row => $"{row["stack"]} {row["date"]} {row["value"]} {row["verdict"]}".Trim())
        );

    [Fact]
    public void A_laboratorys_report_gives_the_mean_with_its_uncertainty()
    {
        var result = Bat(
            "lab-report",
            "--set",
            "facility=alder",
            "--set",
            "process=anode-furnace",
            "--set",
            "date=2024-05-14"
        );

        var dust = Assert.Single(result.Exits(1).Rows, row => row["pollutant"] == "dust");
        Assert.Equal(("5.2", "above"), (dust["value"], dust["verdict"]));
        Assert.Contains("5.2 ± 0.8", dust["basis"]);
    }

    [Fact]
    public void Two_unicode_forms_of_a_name_are_one_plant() =>
        Assert.Single(Bat("accents").Exits(0).Rows.Select(row => row["facility"]).Distinct());

    [Fact]
    public void A_lower_bound_is_refused_and_a_high_detection_limit_is_not_assessed()
    {
        Assert.Contains("row 3, column concentration", Bat("qualifier").Exits(2).Error);
        Assert.Equal("not-assessed", Bat("qualifier", "--where", "pollutant=Hg").Exits(0).Rows.Single()["verdict"]);
    }

    [Fact]
    public void A_hidden_sample_is_named() => Assert.Contains("row 4 is hidden", Bat("hidden-sample").Error);

    [Theory]
    [InlineData("6,ppm", "", 17.1498)] // 6 × 64.066 ÷ 22.414
    [InlineData("100,mg/Nm3", "25", 109.1525)] // 100 × 298.15 ÷ 273.15
    public void Other_units_become_normal_ones(string value, string celsius, double expected)
    {
        var row = Of($"pollutant,date,concentration,unit,normal_temperature\nSO2,2024-01-01,{value},{celsius}\n")
            .Rows.Single();

        Assert.Equal(expected, double.Parse(row["value"], null), 4);
    }

    [Theory]
    [InlineData(19, "3")]
    [InlineData(20, "6")]
    public void A_half_hour_needs_two_thirds_of_its_minutes(int minutes, string average)
    {
        var first = Enumerable.Range(0, 30).Select(minute => $"2024-01-01 00:{minute:00},3,1 min\n");
        var second = Enumerable.Range(30, minutes).Select(minute => $"2024-01-01 00:{minute:00},9,1 min\n");

        var result = Of("date,dust [mg/Nm3],averaging\n" + string.Concat(first.Concat(second)));

        Assert.Equal(average, result.Rows.Single()["value"]);
    }

    [Fact]
    public void A_status_may_stand_in_place_of_a_value() =>
        Assert.Equal(
            "3",
            Of("date,dust [mg/Nm3],averaging\n2024-01-01 00:00,3,1 h\n2024-01-01 01:00,CAL,1 h\n").Rows.Single()[
                "value"
            ]
        );

    [Fact]
    public void Times_can_be_declared_as_ends()
    {
        const string Text = "date,dust [mg/Nm3],averaging\n2024-01-01 23:00,3,1 h\n2024-01-02 00:00,5,1 h\n";

        Assert.Equal(["3", "5"], Of(Text).Rows.Select(row => row["value"]));
        Assert.Equal(["4"], Of(Text, "--timestamps", "end").Rows.Select(row => row["value"]));
    }

    [ReferenceFact]
    public void A_public_export_is_read_untouched_through_a_source()
    {
        using var folder = new TempFolder().With(
            "inventory.toml",
            $$"""
            [[source]]
            table = "measurements"
            file = '{{ReferenceData.File("monitor-taiwan.csv")}}'
            columns = { facility = "CNO", stack = "POLNO", pollutant = "ITEM", status = "CODE2", concentration = "VAL" }
            set = { process = "primary-smelter", unit = "ppm", averaging = "hourly" }
            where = { ITEM = "222" }
            names.pollutant = { "222" = "SO2" }
            names.status = { "正常值" = "valid", "逾限" = "valid", "校正值" = "calibration", "系統維修" = "maintenance", "失控值" = "invalid", "無效值" = "invalid", "暫停運轉" = "off" }
            """
        );

        var result = Tool.Run("bat", folder.Path, "--format", "csv").Exits(0);

        Assert.Equal(6.00, double.Parse(result.Rows.Single()["value"], null) * 22.414 / 64.066, 2);
        Assert.DoesNotContain("warning", result.Error);
    }

    private static RunResult Bat(string folder, params string[] options) =>
        Tool.Run([
            "bat",
            Directory.GetFiles(Repository.Path($"tests/awkward/stacks/{folder}")).Single(),
            "--format",
            "csv",
            .. options,
        ]);

    private static RunResult Of(string text, params string[] options)
    {
        using var folder = new TempFolder().With("export.csv", text);
        return Tool.Run([
            "bat",
            folder["export.csv"],
            "--format",
            "csv",
            "--set",
            "facility=a",
            "--set",
            "process=primary-smelter",
            .. options,
        ]);
    }
}
