using System.Text;
using Inventory.Tests.Support;

namespace Inventory.Tests.Core.Confidentiality;

/// <summary>
/// Two projects that differ only in a confidential figure, and have the same emissions, give the same public bytes.
/// </summary>
public sealed class TwinTests
{
    private static readonly string[] FewDraws = ["--draws", "1000"];

    [Theory]
    [InlineData(Cover.Keys)]
    [InlineData(Cover.Reports)]
    [InlineData(Cover.Nation)]
    public void Public_outputs_do_not_depend_on_a_confidential_figure(Cover cover) =>
        TwinPlan.Any.ForAll(
            (plan, random) =>
            {
                // The figures are far apart, so that the checks of the full inventory find other things.

                var small = Outputs(cover, plan, random.Next(2_101, 9_999));
                var large = Outputs(cover, plan, random.Next(200_001, 299_999));

                Assert.Equal(small["emissions.csv"], large["emissions.csv"]);
                Assert.Equal(small.Keys, large.Keys);
                Assert.All(small.Keys, name => Assert.Equal(small[name], large[name]));
            },
            runs: 5
        );

    private static SortedDictionary<string, string> Outputs(Cover cover, TwinPlan plan, int tonnes)
    {
        using var folder = new TempFolder();
        var project = new TwinProject(cover, plan, tonnes);
        project.WriteTo(folder);
        Tool.Run("compile", folder["last"], "--out", folder["previous"], "--draws", "1").Exits(0);

        var year = $"{plan.Year}";
        string[][] commands =
        [
            [
                "compile",
                "--out",
                folder["out"],
                "--previous",
                folder["previous"],
                "--into",
                folder["national.xlsx"],
                "--grid-year",
                year,
                .. FewDraws,
            ],
            ["uncertainty", .. FewDraws],
            ["uncertainty", "--trend", "--format", "csv", .. FewDraws],
            ["explain", "--year", year, "--pollutant", "Pb"],
            ["explain", "--year", "2019", "--pollutant", "Cd"],
        ];
        var outputs = new SortedDictionary<string, string>(StringComparer.Ordinal);
        foreach (var (i, command) in commands.Index())
        {
            var result = Tool.Run([.. command, folder["this"], "--public"]).Exits(0);
            outputs[$"{i} {command[0]}"] = $"{result.Output}\n{result.Error}".Replace(
                folder.Path,
                "",
                StringComparison.Ordinal
            );
        }

        foreach (var file in Directory.GetFiles(folder["out"]))
        {
            outputs[Path.GetFileName(file)] = Encoding.Latin1.GetString(File.ReadAllBytes(file));
        }

        return outputs;
    }
}
