using Inventory.LifeCycle;
using Inventory.Reports.Charts;
using Inventory.Reports.Markup;
using Inventory.Reports.Workings;

namespace Inventory.Reports.Sections;

/// <summary>The memo of life-cycle greenhouse gases, year by year beside the air pollutants.</summary>
internal sealed class Greenhouse(Chapter chapter) : Section("greenhouse-gases", "Memo: greenhouse gases")
{
    private readonly Figures figures = chapter.Figures;
    private readonly MaterialTables tables = new(chapter.Figures);

    public override void Write(Page page)
    {
        var memo = chapter.Report.Memo ?? GhgMemo.Of(chapter.Inventory, [], chapter.Report.GhgSource);
        page.Paragraph(
            $"<b>{GhgMemo.Notice}.</b> Life-cycle figures include mines and power stations in other countries, and emissions avoided.",
            $"They show an order of magnitude beside the air pollutants, and are written into no annex."
        );
        page.Subheading("Copper production");
        var made = memo.Lines.Where(line => line.Kind == MemoKind.Production).ToList();
        if (made.Exists(line => line.Emissions.IsT0))
        {
            Produced(page, made);
        }
        else
        {
            page.Paragraph(
                $"The memo needs a year's production of primary or secondary copper, and {(chapter.Years.Any(year => year.IsAbridged) ? "this is withheld" : "the inventory has none")}."
            );
        }

        tables.Materials(page, [.. memo.Lines.Where(line => line.Kind == MemoKind.Material)]);
        tables.Wire(page);
    }

    private void Produced(Page page, List<MemoLine> lines)
    {
        var (footprint, byYear) = (
            CopperFootprint.Under(lines[0].Source),
            lines.ToLookup(line => line.Year.GetValueOrDefault())
        );
        var beside = chapter.Foremost().Take(4).OrderBy(pollutant => pollutant.Order).ToList();
        var table = new Table([
            Column.Label("Year"),
            Column.Number("Primary", "kt CO2e"),
            Column.Number("Secondary", "kt CO2e"),
            Column.Number("Together", "kt CO2e"),
            .. beside.Select(pollutant => Column.Number(pollutant.Id, pollutant.Unit.Symbol)),
        ]);
        var (bars, last) = (new List<Bar>(), default(Html));
        foreach (var year in chapter.Years)
        {
            var own = bars.Count;
            Html? Part(string technology)
            {
                if (byYear[year.Year].FirstOrDefault(line => line.Item == technology) is not { } line)
                {
                    return null;
                }

                if (line.Emissions.Value is not Co2e amount)
                {
                    return $"{line.Emissions.AsT1}";
                }

                var produced = chapter
                    .Split.Bars.Find(bar => bar.Year == year.Year && bar.Series == Wording.Capital(technology))
                    ?.Working;
                bars.Add(
                    new Bar(
                        year.Year,
                        Wording.Capital(technology),
                        amount.Tonnes / 1000,
                        figures.Store.Add(MaterialTables.Describe(line, $"{technology} copper", produced))
                    )
                );
                return Figures.Open(bars[^1].Working, Wording.Rounded(bars[^1].Value));
            }

            var (primary, secondary, isPartial) = (
                Part(Technologies.Primary),
                Part(Technologies.Secondary),
                byYear[year.Year].Any(line => line.Factor is null)
            );
            var sum = bars.Count > own ? Sum(year.Year, bars[own..]) : null;
            last = sum is null
                ? last
                : $"For {year.Year} this gives {sum}\u00a0kt\u00a0CO2e{(isPartial ? ", without the production of other or unknown technology" : "")}.";
            table.Row([
                $"{year.Year}",
                primary,
                secondary,
                sum is null ? (Html)$"{Key(year)}" : $"{sum}{(isPartial ? "*" : "")}",
                .. beside.Select(pollutant => figures.Emission(year[pollutant])),
            ]);
        }

        page.Paragraph(
            $"From mine or scrap to ingot, a tonne of primary copper causes {tables.Footprint(footprint, Technologies.Primary)}\u00a0t\u00a0CO2e and a tonne of secondary copper {tables.Footprint(footprint, Technologies.Secondary)}\u00a0t\u00a0CO2e,",
            $"under conditions in the United States ({footprint.Source.Title}).",
            last,
            $"{page.NextTable} sets each year beside the inventory's air pollutants."
        );
        if (chapter.Years.Count > 1)
        {
            var chart = BarChart.Draw(
                "Life-cycle greenhouse gases by year. The next table has the figures.",
                "kt CO2e",
                chapter.Years,
                [.. bars.Select(bar => bar.Series).Distinct().Order(StringComparer.Ordinal)],
                bars,
                Key
            );
            page.Figure("Life-cycle greenhouse gases of copper production, kt CO2e (memo)", chart);
        }

        page.Table(
            "Life-cycle greenhouse gases (memo) beside the inventory's air pollutants",
            table,
            lines.Exists(line => line.Factor is null)
                ? "* Production of other or unknown technology has no factor, and is left out."
                : null
        );
    }

    private static string Key(CompiledYear year) =>
        year.IsAbridged ? "C"
        : year.Production.IsT1 ? $"{year.Production.AsT1}"
        : "NE";

    private Html Sum(int year, List<Bar> parts)
    {
        var total = parts.Sum(part => part.Value);
        var working = new Working(
            $"Life-cycle greenhouse gases of copper production, {year}",
            Working.Exact(total, "kt CO2e")
        ).Note($"{GhgMemo.Notice}.");
        parts.ForEach(part => working.Input(part.Series, Working.Exact(part.Value, "kt CO2e"), link: part.Working));
        return figures.Open(working.Step("sum", parts.Count > 1 ? "[1] + [2]" : "[1]"), Wording.Rounded(total));
    }
}
