using Inventory.Tests.Support;

namespace Inventory.Tests.Cli;

public sealed class PublicRunTests : IDisposable
{
    private const string Headings = "year,technology,production,unit,confidential\n";
    private const string Production = Headings + "2022,primary,84000,t,no\n2023,primary,86317,t,yes\n";

    private readonly TempFolder folder = new TempFolder()
        .With("last/production.csv", Production)
        .With("this/production.csv", Production);

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData("primary")]
    public void An_old_estimate_that_is_now_C_is_withheld_and_its_cause_is_the_factor(string technology)
    {
        var keyed = "SOx PM2.5 PM10 TSP BC Pb Cd Hg As Cr Cu Ni PCDD/F".Split(' ');
        folder.With(
            "this/factors.csv",
            "pollutant,technology,value,from_year\n" + string.Concat(keyed.Select(id => $"{id},{technology},C,2023\n"))
        );

        var rows = Recalculations();

        Assert.Equal(keyed, rows.Select(row => row["pollutant"]));
        Assert.All(rows, row =>
            Assert.Equal(("C", "", "", "factor"), (row["old"], row["change"], row["percent"], row["cause"]))
        );
        Assert.DoesNotMatch(@"1\.381|0\.8977", File.ReadAllText(folder["out/report.html"]));
    }

    [Fact]
    public void An_open_year_and_a_sum_of_reports_keep_their_old_figures()
    {
        const string Plant = "facility,year,technology,production,unit,confidential\nnorth,2023,primary,86317,t,yes\n";
        const string Report = "facility,year,pollutant,amount,unit\nnorth,2023,Pb,";
        folder
            .With("last/facilities.csv", Plant)
            .With("last/releases.csv", Report + "1,t\n")
            .With("this/facilities.csv", Plant)
            .With("this/releases.csv", Report + "2,t\n")
            .With("this/production.csv", Production.Replace("84000", "80000", StringComparison.Ordinal));

        Assert.Equal(
            [("2022", "1.344", "activity"), ("2023", "1", "plant report")],
            Recalculations()
                .Where(row => row["pollutant"] == "Pb")
                .Select(row => (row["year"], row["old"], row["cause"]))
        );
    }

    [Fact]
    public void A_dropped_year_and_a_year_that_was_filled_from_it_are_withheld()
    {
        folder
            .With("last/production.csv", Production.Replace("2022", "2021", StringComparison.Ordinal))
            .With("last/inventory.toml", "[time_series]\ninterpolate = true\n")
            .With("this/production.csv", Headings + "2021,primary,84000,t,no\n2022,primary,70000,t,no\n");

        Assert.Equal(
            [("2022", "C"), ("2023", "C")],
            Recalculations().Where(row => row["pollutant"] == "Pb").Select(row => (row["year"], row["old"]))
        );
    }

    [Fact]
    public void A_warning_that_is_left_out_still_fails_a_strict_run()
    {
        const string Agreed = "[[acknowledge]]\ncheck = \"confidential-revealed\"\nexplanation = \"Agreed.\"\n";
        folder
            .With("this/production.csv", Headings + "2023,primary,1950,t,yes\n2024,primary,7300,t,yes\n")
            .With("this/inventory.toml", Agreed);

        Assert.DoesNotContain("jump", Tool.Run("compile", folder["this"], "--public", "--strict").Exits(1).Error);

        folder.With(
            "this/inventory.toml",
            Agreed + "[[acknowledge]]\ncheck = \"jump\"\nexplanation = \"From 1950 to 7300 t.\"\n"
        );
        Assert.DoesNotMatch("jump|1950", Tool.Run("compile", folder["this"], "--public", "--strict").Exits(0).Error);
    }

    [Fact]
    public void A_jump_between_open_years_is_shown_whole()
    {
        folder.With("this/production.csv", Production + "2024,primary,10000,t,no\n2025,primary,90000,t,no\n");

        var error = Tool.Run("compile", folder["this"], "--public").Exits(0).Error;

        Assert.Contains("from 10,000 t to 90,000 t", error);
        Assert.DoesNotContain("between 2023 and 2024", error);
    }

    private List<Dictionary<string, string>> Recalculations()
    {
        Tool.Run("compile", folder["last"], "--out", folder["previous"], "--draws", "1").Exits(0);
        Tool.Run(
                "compile",
                folder["this"],
                "--out",
                folder["out"],
                "--draws",
                "1",
                "--public",
                "--previous",
                folder["previous"]
            )
            .Exits(0);
        return RunResult.ParseCsv(File.ReadAllText(folder["out/recalculations.csv"]));
    }
}
