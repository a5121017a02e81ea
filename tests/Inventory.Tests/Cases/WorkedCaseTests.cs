using System.Globalization;
using Inventory.Formats.Projects;
using Inventory.Formats.Submissions;
using Inventory.Tests.Support;

namespace Inventory.Tests.Cases;

public class WorkedCaseTests
{
    [Theory]
    [InlineData("tier1")]
    [InlineData("tier2-abatement")]
    [InlineData("tier3-default")]
    [InlineData("tier3-implied")]
    [InlineData("tier3-national-total")]
    [InlineData("tier3-technology")]
    public void A_made_up_case_matches_in_every_cell(string name)
    {
        var expected = RunResult.ParseCsv(File.ReadAllText(Repository.Case($"{name}.expected.csv")));
        var rows = Tool.Run("compile", Repository.Case(name), "--format", "csv").Exits(0).Rows;
        string Cell(Dictionary<string, string> row) =>
            $"{row["year"]} {row["pollutant"]} {row["notation"]} {row["unit"]} {row["tier"]}";

        Assert.Equal(expected.Select(Cell), rows.Select(Cell));
        Assert.All(expected.Zip(rows).Where(pair => pair.First["value"] != ""), pair =>
            Engine.Close(Number(pair.First["value"]), Number(pair.Second["value"]))
        );
    }

    [ReferenceFact]
    public void Tier_2_defaults_give_romanias_258_submitted_figures()
    {
        var inventory = Compile(Repository.Path("facility-data/romania"));
        var grams = new Dictionary<string, double>
        {
            ["Gg"] = 1e9,
            ["Mg"] = 1e6,
            ["kg"] = 1e3,
            ["g"] = 1,
        };

        // Split here, so that the comparison does not rest on our own reader of this file.
        var submitted = File.ReadLines(ReferenceData.File("eea-clrtap-romania.csv"))
            .Skip(1)
            .Select(line => line.Split('\t'))
            .Select(fields =>
                (
                    Cell: inventory[(int)Number(fields[5]), Pollutant.Find(fields[2])],
                    Grams: Number(fields[6]) * grams[fields[7].Split(' ')[0]]
                )
            )
            .ToLookup(figure => figure.Grams > 0);
        Assert.Equal(258, submitted[true].Count());
        Assert.All(submitted[true], figure => Engine.Close(figure.Grams, figure.Cell.Value.AsT0.Grams, 1e-9));
        Assert.Equal(
            ["Cr 2005: NE", "Hg 2005: NE"],
            submitted[false].Select(figure => figure.Cell.ToString()).Order(StringComparer.Ordinal)
        );
    }

    [ReferenceFact]
    public void Own_factors_and_keys_give_switzerlands_832_submitted_cells()
    {
        var inventory = Compile(Repository.Case("switzerland"));
        var rows = SubmissionFile
            .Read(ReferenceData.File("annex-i-switzerland.xlsx"))
            .AsT0.Rows.Where(row => row is { Nfr: "2C7a", Year: >= 1990 });
        var submitted = rows.SelectMany(row =>
                row.Emissions.Select(cell => (Ours: inventory[row.Year, cell.Key], Theirs: cell.Value.Value))
            )
            .ToList();
        Assert.Equal((832, 832), (submitted.Count, inventory.Cells.Count()));
        Assert.All(submitted, pair =>
            pair.Theirs.Switch(
                mass => Engine.Close(mass.Grams, pair.Ours.Value.AsT0.Grams, 1e-9),
                key => pair.Ours.Is(key)
            )
        );
    }

    private static CompiledInventory Compile(string folder) => ProjectReader.Read(folder).AsT0.Compile();

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
