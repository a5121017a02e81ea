using Inventory.Reports.Markup;
using Inventory.Reports.Workings;

namespace Inventory.Reports.Sections;

/// <summary>The projected years, apart from the historical ones.</summary>
internal sealed class Projections(Chapter chapter) : Section("projections", "Projections")
{
    private const int MostColumns = 8;

    public override bool IsPresent => chapter.Inventory.Projections.Count > 0;

    public override void Write(Page page)
    {
        var (years, figures) = (chapter.Inventory.Projections, chapter.Figures);
        page.Paragraph(
            $"Projected emissions are projected production times the factors in force in each year, after any stated abatement. They are not part of the historical series.",
            chapter.Latest?.Cells.Any(cell => cell.Tier == Tier.Three) == true
            && !years.Any(year => year.Cells.Any(cell => cell.Tier == Tier.Three))
                ? (Html)
                    $"They use no plant's figures, so a step from the last historical year may be due to the method."
                : null,
            Html.Join(
                " ",
                years
                    .GroupBy(year => year.Scenario)
                    .Select(
                        Html (same) =>
                            $"The scenario with {(same.Key == Scenario.WAM ? "additional " : "")}measures ({same.Key.ToString()}) covers {Wording.Years(same)}."
                    )
            )
        );
        foreach (var some in years.Chunk(MostColumns))
        {
            var table = new Table([
                Column.Label("Pollutant"),
                Column.Label("Unit"),
                .. some.Select(year => Column.Number($"{year.Year}", $"{year.Scenario}")),
            ]);
            table.Row([$"<b>Production</b>", $"kt", .. some.Select(year => figures.Production(year))]);
            Chapter
                .WithNumbers(years)
                .ForEach(pollutant =>
                    table.Row([
                        $"{pollutant.Id}",
                        $"{pollutant.Unit.Symbol}",
                        .. some.Select(year => figures.Emission(year[pollutant])),
                    ])
                );
            page.Table(
                years.Count > MostColumns
                    ? $"Projected production and emissions, {TraceWorkings.When(some[0])} to {TraceWorkings.When(some[^1])}"
                    : "Projected production and emissions",
                table
            );
        }
    }
}
