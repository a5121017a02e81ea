using Inventory.Tests.Support;

namespace Inventory.Tests.LifeCycle;

public sealed class GhgCommandTests : IDisposable
{
    private const string Diversion =
        "scenario,material,pathway,mass,unit\nnow,copper-wire,landfilling,1000,t\nthen,copper-wire,recycling,1000,t\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("factors", "source,material,pathway,value,unit,")]
    [InlineData("derive", "source,material,pathway,derived,published,unit,")]
    public void The_columns_of_the_contract_come_first_for_every_source(string command, string headings) =>
        Assert.All(
            new[] { ("epa-2005", 5), ("warm-13", 25), ("warm-15", 20), ("epa-hub-2025", 20), ("canada-2005", 95) },
            source =>
            {
                var result = Tool.Run("ghg", command, "--source", source.Item1, "--format", "csv").Exits(0);
                Assert.StartsWith(headings, result.Output);
                Assert.Equal(source.Item2, result.Rows.Count);
            }
        );

    [Theory]
    [InlineData("75%", true)]
    [InlineData("30%", false)]
    public void A_gap_that_outweighs_an_override_is_a_warning_that_fails_no_strict_run(string retention, bool warns)
    {
        folder.With("retention.csv", Diversion.Replace("1000", "100", StringComparison.Ordinal));

        var result = Tool.Run([
                "ghg",
                "compare",
                folder["retention.csv"],
                "--source",
                "canada-2005",
                "--retention",
                retention,
                "--strict",
            ])
            .Exits(0);

        Assert.Equal(warns, result.Error.Contains("warning ghg-override", StringComparison.Ordinal));
        Assert.Equal(warns, result.Error.Contains("is -3.69.", StringComparison.Ordinal));
        Assert.Equal(warns, result.Output.Contains("-444.6", StringComparison.Ordinal));
    }

    [Fact]
    public Task The_outputs_are_as_reviewed()
    {
        folder.With("m.csv", Diversion + "less,copper-wire,recycling,900,t\n");
        string[][] commands =
        [
            ["factors", "--source", "epa-hub-2025"],
            ["factors", "--source", "epa-2005", "--format", "csv"],
            ["factors", "--source", "canada-2005", "--material", "Food Scraps", "--no-sinks"],
            ["derive", "--source", "epa-2005"],
            ["derive", "--source", "canada-2005", "--material", "copper-wire"],
            ["derive", "--material", "steel-cans", "--format", "csv"],
            ["compare", folder["m.csv"], "--source", "canada-2005"],
            ["compare", folder["m.csv"], "--retention", "90%", "--format", "csv"],
        ];

        return Verify(
            string.Join(
                "\n",
                commands
                    .Select(args => Tool.Run(["ghg", .. args]).Exits(0))
                    .Select(result => result.Output + result.Error)
            )
        );
    }

    [Theory]
    [InlineData("t CO2e/t", "-5.61811331468")]
    [InlineData("tco2e per tonne", "-5.61811331468")]
    [InlineData("kg CO2-eq/t", "-5618.11331468")]
    [InlineData("MTCO2E/short ton", "-5.09666666667")]
    [InlineData("MTCE/short-ton", "-1.39")]
    [InlineData("t C/t", "-1.53221272218")]
    public void Factors_print_in_the_unit_asked_for(string unit, string recycling) =>
        Assert.Equal(
            recycling,
            Tool.Run("ghg", "factors", "--source", "epa-2005", "--unit", unit, "--format", "csv").Exits(0).Rows[1][
                "value"
            ]
        );

    [Theory]
    [InlineData("factors --source warm-14", "Did you mean 'warm-13'?")]
    [InlineData("factors --unit tCO2e/ton", "A bare ton may be a tonne or a short ton")]
    [InlineData("factors --unit MtCO2e/t", "cannot be")]
    [InlineData("factors --source epa-2005 --no-sinks", "epa-2005 does not print this case")]
    [InlineData("factors --material hdpe", "It is in canada-2005")]
    [InlineData("derive --retention 0.9", "Write 90% or 0.9%")]
    [InlineData("derive --retention 120%", "cannot exceed 100 %")]
    [InlineData("derive --retention 80,5", "Use a decimal point")]
    [InlineData("derive --retention 80 --retention 90", "already given")]
    [InlineData("derive --electricity 0.3", "with its unit")]
    [InlineData("derive --electricity 300kg/kWh", "Check the unit")]
    [InlineData("derive --electricity steel-cans=300g/kWh", "has no grid")]
    [InlineData("derive --heat-rate 10Btu/kWh", "from 3,412")]
    [InlineData("derive --scrap-mix no1=0.9,no2=0.1", "adds up to 1 %")]
    [InlineData("derive --scrap-mix low-grad=100", "Did you mean 'low-grade'?")]
    [InlineData("derive --source canada-2005 --electricity quebek", "Did you mean 'quebec'?")]
    [InlineData("derive --source canada-2005 --scrap-mix no1=100", "canada-2005 has no scrap-mix to override")]
    [InlineData("derive --source epa-hub-2025 --retention 90", "cannot be derived")]
    public void Bad_options_are_refused_with_the_remedy(string line, string message)
    {
        var result = Tool.Run(["ghg", .. line.Split(' ')]).Exits(2);

        Assert.Contains(message, result.Error);
        Assert.Empty(result.Output);
    }

    [Fact]
    public void A_table_of_overrides_gives_what_the_options_give()
    {
        folder.With(
            "o.csv",
            "Input;Item;Value;Unit\nelectricity;;0,25;kg CO2e/kWh\nretention;Copper wire;0,9;t/t\nscrap mix;No. 1;70;%\nscrap mix;Low grade;30;%\n"
        );

        Assert.Equal(
            Tool.Run(
                    "ghg",
                    "derive",
                    "--electricity",
                    "250g/kWh",
                    "--retention",
                    "copper-wire=90",
                    "--scrap-mix",
                    "no1=70,low-grade=30"
                )
                .Exits(0)
                .Output,
            Tool.Run("ghg", "derive", "--overrides", folder["o.csv"]).Exits(0).Output
        );
    }

    [Theory]
    [InlineData(Diversion)]
    [InlineData(
        "Scenario;Material;Pathway;Mass [kt]\nNow;Copper Wire;Landfill;0,5\nnow;copper wire;landfilled;0,5\nthen;Copper wire;Recycled;1\n"
    )]
    [InlineData(
        "scenario,material,unit,recycling,landfilling,composting\nnow,copper-wire,t,,1000,0\nthen,copper-wire,short ton,1102.3113,,0\n"
    )]
    [InlineData(
        "scenario,material,pathway,unit,2020,2021\nnow,copper-wire,landfilling,t,400,600\nthen,copper-wire,recycling,kg,1e6,\n"
    )]
    public void A_materials_table_is_read_however_it_is_laid_out(string table)
    {
        var result = Tool.Run("ghg", "compare", folder.With("m.csv", table)["m.csv"], "--format", "csv").Exits(0);

        Assert.StartsWith("scenario,t_co2e,difference,", result.Output);
        Assert.Equal(["0", "-5247"], result.Rows.Select(row => row["difference"].Split('.')[0]));
        Assert.DoesNotContain("scenario-mass", result.Error);
    }

    [Fact]
    public void Every_fault_of_a_materials_table_comes_in_one_run()
    {
        folder.With(
            "m.csv",
            "material,pathway,mass,unit\ncoper-wire,recycling,1,t\ncopper-wire,recyling,1,t\ncopper-wire,recycling,-1,t\ncopper-wire,recycling,1,ton\ncopper-wire,composting,1,t\ncopper-wire,recycling,,t\n"
        );

        Assert.Equal(
            [
                "row 2, column material",
                "row 3, column pathway",
                "row 4, column mass",
                "row 5, column unit",
                "row 6, column pathway",
                "row 7, column mass",
            ],
            Tool.Run("ghg", "compare", folder["m.csv"])
                .Exits(2)
                .Error.TrimEnd()
                .Split('\n')
                .Select(line => line.Split(':')[1][" m.csv, ".Length..])
        );
    }

    [Fact]
    public void Masses_that_differ_fail_a_strict_run_and_a_year_can_be_picked()
    {
        folder.With(
            "m.csv",
            "year,scenario,material,pathway,mass,unit\n2020,a,steel-cans,landfilling,5,t\n2020,b,steel-cans,recycling,5,t\n2021,b,steel-cans,recycling,1,t\n"
        );

        Assert.Contains("scenario-mass", Tool.Run("ghg", "compare", folder["m.csv"], "--strict").Exits(1).Error);
        Assert.Contains(
            "skipped 1 row not of 2020",
            Tool.Run("ghg", "compare", folder["m.csv"], "--strict", "--year", "2020").Exits(0).Error
        );
    }

    [Fact]
    public void A_repeated_row_is_counted_with_a_warning()
    {
        var result = Tool.Run(
                "ghg",
                "compare",
                folder.With("m.csv", Diversion + "then,copper-wire,recycling,1,kt\n")["m.csv"],
                "--format",
                "csv"
            )
            .Exits(0);

        Assert.Equal("2000", result.Rows[1]["tonnes"]);
        Assert.Contains("warning repeated-row: m.csv: in row 4", result.Error);
    }

    [Fact]
    public Task Compile_writes_the_memo_under_the_chosen_source() => Verify(Compiled(), "csv");

    [Fact]
    public void A_public_memo_has_nothing_of_a_confidential_year()
    {
        var (open, withheld) = (RunResult.ParseCsv(Compiled()), RunResult.ParseCsv(Compiled("--public")));

        Assert.Equal(open.Where(row => row["year"] != "2021"), withheld.Where(row => row["year"] != "2021"));
        Assert.Equal(
            [("C", "C"), ("C", "C"), ("C", "C")],
            withheld.Where(row => row["year"] == "2021").Select(row => (row["tonnes"], row["t_co2e"]))
        );
    }

    [Fact]
    public void A_fault_in_the_materials_stops_compile_with_nothing_written()
    {
        folder
            .With("p/production.csv", "year,production,unit\n2020,x,kt\n")
            .With("p/materials.csv", "material,pathway,mass,unit\ncoper-wire,recycling,1,t\n");
        var result = Tool.Run("compile", folder["p"], "--out", folder["out"]).Exits(2);

        Assert.Contains("materials.csv, row 2", result.Error);
        Assert.Contains("production.csv, row 2", result.Error);
        Assert.False(Directory.Exists(folder["out"]));
    }

    private string Compiled(params string[] options)
    {
        folder
            .With(
                "p/production.csv",
                "year,technology,production,unit,confidential\n2020,primary,100,kt,\n2020,secondary,20,kt,\n2021,primary,111,kt,yes\n2021,secondary,22,kt,\n"
            )
            .With(
                "p/materials.csv",
                "year,material,pathway,mass,unit\n2020,copper-wire,recycling,1000,t\n2021,copper-wire,recycling,22,kt\n,copper-wire,composting,5,t\n"
            )
            .With("p/inventory.toml", "[ghg]\nsource = \"epa-2005\"\n");
        Tool.Run(["compile", folder["p"], "--out", folder["out"], .. options]).Exits(0);
        return File.ReadAllText(folder["out/ghg.csv"]);
    }
}
