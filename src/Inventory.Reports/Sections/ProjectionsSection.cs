using Inventory.Reports.Documents;
using Inventory.Reports.Facts;
using Inventory.Reports.Language;

namespace Inventory.Reports.Sections;

/// <summary>The projected years, apart from the historical ones.</summary>
internal sealed class ProjectionsSection(Chapter chapter) : Section(chapter, Anchors.Projections, "Projections")
{
    private const int MostColumns = 8;

    public override bool IsPresent => Years.Count > 0;

    private IReadOnlyList<CompiledYear> Years => Chapter.Inventory.Projections;

    public override void Write(Page page)
    {
        page.AddParagraph(Introduction());
        foreach (var years in Years.Chunk(MostColumns))
        {
            page.AddTable(TableOf(years));
        }
    }

    private static bool UsesPlants(CompiledYear year) => year.Cells.Any(PlantCoverage.IsAny);

    private IEnumerable<Phrase> Introduction()
    {
        yield return $"Projected emissions are projected production times the factors in force in each year, "
            + $"after any stated abatement.";
        yield return $"They are not part of the historical series.";
        if (History.Latest is { } latest && UsesPlants(latest) && !Years.Any(UsesPlants))
        {
            yield return $"They use no plant's figures, "
                + $"so a step from the last historical year may be due to the method.";
        }

        foreach (var scenario in Years.GroupBy(year => year.Scenario))
        {
            var measures = scenario.Key == Scenario.WAM ? "additional measures" : "measures";
            yield return $"The scenario with {measures} ({scenario.Key.ToString()}) covers {Wording.Years(scenario)}.";
        }
    }

    private Table TableOf(CompiledYear[] years)
    {
        var caption = "Projected production and emissions";
        var isOneOfSeveral = years.Length < Years.Count;
        if (isOneOfSeveral)
        {
            caption += $", {Wording.When(years[0])} to {Wording.When(years[^1])}";
        }

        var yearColumns = years.Select(year => Column.Number($"{year.Year}", $"{year.Scenario}"));
        var table = new Table(caption, [Column.Label("Pollutant"), Column.Label("Unit"), .. yearColumns]);
        table.AddRow([Phrase.Strong($"Production"), $"kt", .. years.Select(Figures.Production)]);
        foreach (var pollutant in History.EstimatedIn(Years))
        {
            var emissions = years.Select(year => Figures.Emission(year[pollutant]));
            table.AddRow([$"{pollutant.Id}", $"{pollutant.Unit.Symbol}", .. emissions]);
        }

        return table;
    }
}
