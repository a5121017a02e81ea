using Inventory;
using Inventory.Estimation;
using Inventory.Formats.Submissions;
using Inventory.Tests.Support;
using Inventory.Tiers;
using Inventory.Workflow;
using Microsoft.Extensions.DependencyInjection;

namespace LibraryExamples;

public sealed class EstimatorExample
{
    [Fact]
    public void The_figure_of_an_own_estimator_reaches_every_output()
    {
        using var services = new ServiceCollection()
            .AddInventory()
            .AddGuidebookTiers()
            .AddSubmissionBuilder()
            .AddSingleton<IEmissionEstimator, SeleniumInDust>()
            .BuildServiceProvider();
        using var folder = new TempFolder();
        var project = new Project { Production = [Engine.Made(2024, 100, "primary")] };

        var package = services.GetRequiredService<SubmissionBuilder>().Build(project).AsT0;
        package.WriteTo(folder.Path);

        // 100 kt × 320 g/t of dust × 0.2 %
        var cell = package.Inventory[2024, Pollutant.Se].Is(0.064, Tier.Two);
        Assert.Equal("selenium-in-dust", cell.Estimator);
        Assert.Equal("tier-2", package.Inventory[2024, Pollutant.Pb].Estimator);

        var annexRow = Assert.Single(SubmissionFile.Read(folder["annex-i.xlsx"]).AsT0.Rows);
        Engine.Close(0.064, annexRow.Emissions[Pollutant.Se].Value.AsT0.Tonnes);

        var intervals = RunResult.ParseCsv(File.ReadAllText(folder["uncertainty.csv"]));
        Assert.Equal(["0.064", "0.064"], intervals.Where(row => row["pollutant"] == "Se").Select(row => row["value"]));
        Assert.Contains(package.Uncertainty.Cells, figure =>
            figure.Drivers.Any(driver => driver.Name.Contains("Se in dust"))
        );
        Assert.Contains("Selenium is a measured share of dust.", File.ReadAllText(folder["report.html"]));
    }
}
