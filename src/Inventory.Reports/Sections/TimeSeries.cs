using Inventory.Reports.Markup;
using Inventory.Reports.Workings;

namespace Inventory.Reports.Sections;

/// <summary>The appendix: every historical figure, in the units of Annex I.</summary>
internal sealed class TimeSeries(Chapter chapter) : Section("time-series", "Appendix: time series")
{
    private readonly Figures figures = chapter.Figures;

    public override bool IsPresent => chapter.Estimated.Count > 0 || chapter.Split.Bars.Count > 0;

    public override void Write(Page page)
    {
        Produced(page);
        var families = chapter.Estimated.GroupBy(pollutant =>
            pollutant.Order < Pollutant.Pb.Order ? "Main pollutants and particulate matter"
            : pollutant.Order < Pollutant.PCDDF.Order ? "Heavy metals"
            : "Persistent organic pollutants"
        );
        foreach (var family in families)
        {
            var table = new Table(
                family
                    .Select(pollutant => Column.Number(pollutant.Id, pollutant.Unit.Symbol))
                    .Prepend(Column.Label("Year"))
            );
            foreach (var year in chapter.Years)
            {
                table.Row([$"{year.Year}", .. family.Select(pollutant => figures.Emission(year[pollutant]))]);
            }

            page.Table(
                family.Key,
                table,
                Keys(chapter.Years.SelectMany(year => family.Select(pollutant => year[pollutant].Value.Value)))
            );
        }
    }

    private static string? Keys(IEnumerable<object> values) =>
        string.Join(
            "; ",
            values
                .Where(value => value is NotationKey)
                .Distinct()
                .Select(key => $"{key}: {Wording.Meaning((NotationKey)key)}")
        )
            is { Length: > 0 } keys
            ? keys + "."
            : null;

    private void Produced(Page page)
    {
        var (split, filled) = (chapter.Split, chapter.YearsOf(FindingKind.FilledProduction));
        var series =
            split.Series.Except([TechnologySplit.Withheld]).ToList() is var named && named is [TechnologySplit.Unknown]
                ? []
                : named;
        var table = new Table([
            Column.Label("Year"),
            .. series.Select(name => Column.Number(name, "kt")),
            Column.Number("Total", "kt"),
        ]);
        foreach (var year in chapter.Years)
        {
            Html? Part(string name) =>
                split.Bars.Find(bar => bar.Year == year.Year && bar.Series == name) is { } part
                    ? Figures.Open(part.Working, Wording.Kilotonnes(part.Value))
                : year.IsAbridged ? (Html)$"C"
                : null;
            table.Row([
                $"{year.Year}{(filled.Contains(year.Year) ? "*" : "")}",
                .. series.Select(Part),
                figures.Production(year),
            ]);
        }

        page.Table(
            "Copper production",
            table,
            filled.Count > 0 ? "* Wholly or partly an estimate." : null,
            Keys(chapter.Years.Select(year => year.Production.Value))
        );
    }
}
