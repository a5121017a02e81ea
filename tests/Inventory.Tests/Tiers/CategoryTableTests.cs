using Inventory.Tests.Support;
using Inventory.Text;
using Inventory.Tiers;

namespace Inventory.Tests.Tiers;

/// <summary>The shipped tables of the other metals against the database that they come from.</summary>
public class CategoryTableTests
{
    [Fact]
    public void Each_folder_is_a_category_with_a_row_in_annex_I() =>
        Assert.Equal(
            ["copper 78", "aluminium 74", "lead 76", "nickel 79", "zinc 77"],
            Guidebook.Categories.All.Select(set => $"{Category.Of(set.Nfr).Metal} {Category.Of(set.Nfr).AnnexRow}")
        );

    [ReferenceTheory]
    [InlineData("2C3")]
    [InlineData("2C5")]
    [InlineData("2C6")]
    [InlineData("2C7b")]
    public void Every_figure_is_the_databases_and_none_is_missing(string nfr)
    {
        var set = Guidebook.Categories.All.Single(set => set.Nfr == nfr);
        var database = RunResult
            .ParseCsv(File.ReadAllText(ReferenceData.File("eea-factor-database.csv")))
            .Where(row => NfrCodes.Find(row["NFR"]) == nfr);

        var factors = set
            .Factors.Where(factor => factor.Figure is not null)
            .Select(factor =>
                Line(
                    factor.Source,
                    factor.Pollutant.Id,
                    factor.Figure.Unit.Symbol.Replace("/t", "/Mg"),
                    factor.Figure.Value,
                    factor.Interval.Lower,
                    factor.Interval.Upper
                )
            );
        var efficiencies = set.Efficiencies.Select(row =>
            Line(
                row.Source,
                $"{row.Device} {row.Target.Value}",
                "",
                row.Efficiency.Ratio,
                row.Lower?.Ratio,
                row.Upper?.Ratio
            )
        );

        Assert.Equal(database.Select(row => Line(row, set)).Order(), factors.Concat(efficiencies).Order());
    }

    private static string Line(Dictionary<string, string> row, FactorSet set)
    {
        double? Number(string column) => row[column] == "" ? null : double.Parse(row[column], null);

        var target = row["Pollutant"] switch
        {
            "particle > 10 μm" => "Large",
            "10 μm > particle > 2.5 μm" => "Coarse",
            "2.5 μm > particle" => "Fine",
            var name => Pollutant.Find(name).Id,
        };
        var device = set.DeviceNames.GetValueOrDefault(row["Abatement"], Names.Id(row["Abatement"]));
        var unit = row["Unit"].Split($" {Category.Of(set.Nfr).Metal}")[0];
        return Line(
            new Source(row["Table"]),
            $"{device} {target}".Trim(),
            unit,
            Number("Value"),
            Number("CI_lower"),
            Number("CI_upper")
        );
    }

    private static string Line(Source table, string subject, string unit, params double?[] figures) =>
        $"{table.Name[^3..]} {subject} {unit} {string.Join(' ', figures.Select(figure => figure is { } known ? Numbers.Format(known) : "-"))}";
}
