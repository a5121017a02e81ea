using Inventory.Tests.Support;

namespace Inventory.Tests.Cli;

/// <summary>The causes of recalculations do not depend on what plants are called.</summary>
public sealed class PlantNameTests
{
    private const int ColumnsOfFormat1 = 18;

    public static TheoryData<string> Names =>
        [
            "Works with shaft furnace",
            "own works",
            "Smelter, line 2",
            "production of north",
            "Pb reported by",
            "primary",
        ];

    [Theory, MemberData(nameof(Names))]
    public void A_plant_gives_the_same_causes_under_any_name(string name)
    {
        var expected = Causes("north", asFormat1: false);

        Assert.Contains("Pb: activity", expected);
        Assert.Contains("Cd: activity; plant report", expected);
        Assert.Equal(expected, Causes(name, asFormat1: false));
        Assert.Equal(expected, Causes(name, asFormat1: true));
    }

    private static List<string> Causes(string plant, bool asFormat1)
    {
        using var temp = new TempFolder();
        Compile(temp, "old", plant, kilotonnes: 60, cadmium: 100);
        Compile(temp, "new", plant, kilotonnes: 70, cadmium: 120);
        if (asFormat1)
        {
            RemoveIdentities(temp["old/trace.csv"]);
        }

        var rows = Tool.Run("diff", temp["old"], temp["new"], "--format", "csv").Exits(1).Rows;
        return rows.ConvertAll(row => $"{row["pollutant"]}: {row["cause"]}");
    }

    private static void Compile(TempFolder temp, string version, string plant, int kilotonnes, int cadmium)
    {
        using var project = Files.Folder(
            (
                "facilities.csv",
                $"facility,year,technology,production,unit,abatement\n\"{plant}\",2020,primary,{kilotonnes},kt,dry-esp\n"
            ),
            (
                "releases.csv",
                $"facility,year,pollutant,amount,unit\n\"{plant}\",2020,Pb,500,kg\n\"{plant}\",2020,Cd,{cadmium},kg\n"
            )
        );
        Tool.Run("compile", project.Path, "--draws", "100", "--out", temp[version]).Exits(0);
    }

    private static void RemoveIdentities(string trace)
    {
        static string Line(IEnumerable<string> fields) =>
            string.Join(',', fields.Take(ColumnsOfFormat1).Select(field => $"\"{field.Replace("\"", "\"\"")}\""));

        var rows = RunResult.ParseCsv(File.ReadAllText(trace));
        File.WriteAllLines(trace, [Line(rows[0].Keys), .. rows.Select(row => Line(row.Values))]);
    }
}
