using Inventory.Reports.Charts;
using Inventory.Reports.Markup;
using Inventory.Reports.Workings;
using Inventory.Review;
using Inventory.Text;

namespace Inventory.Reports.Sections;

/// <summary>The latest year, the change since the base year, and what needs attention.</summary>
internal sealed class Summary(Chapter chapter) : Section("summary", "Summary")
{
    private const int MostWarnings = 5;

    private readonly Figures figures = chapter.Figures;

    public override void Write(Page page)
    {
        if (chapter.Latest is not { } latest)
        {
            page.Paragraph(
                $"The inventory has no historical year.",
                page.Link("projections") is { } link ? (Html)$"Its projections are in {link}." : null
            );
            Attention(page);
            return;
        }

        page.Paragraph(
            Produced(latest),
            Directions(latest),
            chapter.Inventory.KeyCategories is { Count: > 0 } keys
                ? (Html)$"Copper production is a key category for {Wording.List(keys)}."
                : null
        );
        Tiles(page, latest);
        Attention(page);
        if (chapter.LastWithEmissions is { } last)
        {
            Overview(page, last);
        }

        page.Body.Add(
            $"<p class=\"note\"><span class=\"if-live\">Select any figure in the text, a table or a chart to see its derivation.</span>"
        );
        page.Body.Add(
            $"<span class=\"unless-live\">With scripts allowed, each figure opens to its derivation.</span></p>\n"
        );
    }

    private Html Produced(CompiledYear latest)
    {
        var before =
            chapter.LastWithEmissions is { } last && last != latest
                ? (Html)$" The last year with an emission figure is {last.Year}."
                : null;
        var change = figures.Change(null, chapter.Base, latest, Figures.Compared) is { } compared
            ? (Html)$", {compared} in {chapter.Base!.Year}"
            : null;
        return latest.Production.Value switch
        {
            Mass =>
                $"Copper production in {latest.Year} was {figures.Production(latest, withUnit: true)}{change}.{before}",
            NotationKey.C => $"Copper production in {latest.Year} is confidential (C).{before}",
            NotationKey.NO
                when chapter.Years.Count > 1 && chapter.Years.All(year => year.Production.Value is NotationKey.NO) =>
                $"No copper was produced in {Wording.Years(chapter.Years)}, so every pollutant is reported as not occurring (NO).",
            NotationKey.NO =>
                $"No copper was produced in {latest.Year}, so every pollutant is reported as not occurring (NO).{before}",
            _ => $"The figure for copper production in {latest.Year} is missing.{before}",
        };
    }

    private Html? Directions(CompiledYear latest)
    {
        var numbered = chapter.Estimated.FindAll(pollutant => latest[pollutant].Value.IsT0);
        if (numbered.Count == 0)
        {
            return null;
        }

        double? Change(Pollutant pollutant) =>
            chapter.Base is { } first
                ? Figures.Percent(first[pollutant].Value.Value, latest[pollutant].Value.Value)
                : null;
        string? Went(string how, Predicate<Pollutant> which) =>
            numbered.FindAll(which) is { Count: > 0 } some
                ? $"{how} for {(some.Count <= 3 ? Wording.List(some) : some.Count == numbered.Count ? "all of them" : Prose.Count(some.Count, "pollutant"))}"
                : null;
        var ways = Prose.List(
            new[]
            {
                Went("fallen", p => Change(p) < 0),
                Went("risen", p => Change(p) > 0),
                Went("not changed", p => Change(p) == 0),
            }.OfType<string>()
        );
        return $"Emissions are estimated for {numbered.Count} of the {Pollutant.All.Count} pollutants of Annex\u00a0I.{(ways.Length > 0 ? $" Since {chapter.Base!.Year} they have {ways}." : "")}";
    }

    private void Tiles(Page page, CompiledYear latest)
    {
        var tiles = new Html();
        void Tile(string name, Html amount, Pollutant? pollutant) =>
            tiles.Add(
                $"<div>{name}, {latest.Year}<b>{amount}</b>{(figures.Change(pollutant, chapter.Base, latest) is { } change ? (Html)$"{change} since {chapter.Base!.Year}" : null)}</div>"
            );

        if (latest.Production.IsT0)
        {
            Tile("Copper produced", figures.Production(latest, withUnit: true), null);
        }

        foreach (
            var pollutant in chapter
                .Foremost()
                .Where(pollutant => latest[pollutant].Value.IsT0)
                .Take(latest.Production.IsT0 ? 3 : 4)
        )
        {
            Tile(
                pollutant.Name.Length > 18 ? pollutant.Id : Wording.Capital(pollutant.Name),
                figures.Amount(latest[pollutant]),
                pollutant
            );
        }

        page.Body.Add(tiles.IsEmpty ? null : (Html)$"<div class=\"tiles\">{tiles}</div>\n");
    }

    private void Attention(Page page)
    {
        var (items, open) = (new Html(), chapter.Findings.FindAll(group => group[0].IsOpenWarning));
        var listed = open.Count > MostWarnings ? MostWarnings - 1 : open.Count;
        for (var i = 0; i < listed; i++)
        {
            var scope = FindingGroup.Scope(open[i]) is { Length: > 0 } about ? $" ({Wording.Short(about, 160)})" : "";
            items.Add($"<li><a href=\"#finding-{i + 1}\">{Findings.Heading(open[i][0])}</a>{scope}.</li>\n");
        }

        var explained = chapter.Findings.Count(group => group[0].Explanation is not null);
        items.Add(
            open.Count > listed
                ? (Html)
                    $"<li>{Prose.Count(open.Count - listed, "more open warning")}: see {page.Link("findings")}.</li>\n"
                : null
        );
        var isPartial = chapter.Findings.Exists(group => group[0].Is(FindingKind.WithheldChecks));
        var among = isPartial ? " among the checks that can be published" : "";
        items.Add(
            open.Count == 0
                ? (Html)
                    $"<li>No warning is open{among}.{(explained > 0 ? (Html)$" The expert has explained {Prose.Count(explained, "finding")}: see {page.Link("findings")}." : null)}</li>\n"
                : null
        );
        if (chapter.Report.Bat?.Stacks.Where(stack => stack.Above > 0).ToList() is { Count: > 0 } above)
        {
            var where = Prose.List(
                above.Select(stack => $"{stack.Worst.Pollutant} at {Wording.Short(stack.Worst.Facility)}").Distinct(),
                most: 4
            );
            items.Add(
                $"<li>BAT levels are exceeded in {Prose.Count(above.Sum(stack => stack.Above), "period")} ({where}): see {page.Link("bat")}.</li>\n"
            );
        }

        if (chapter.Report.Recalculations?.Count(Changes.IsRecalculated) is > 0 and var changed)
        {
            items.Add(
                $"<li>{Prose.Count(changed, "figure")} {(changed == 1 ? "has" : "have")} been recalculated since the earlier version: see {page.Link("recalculations")}.</li>\n"
            );
        }

        page.Body.Add($"<div class=\"attention\"><h3>What needs attention</h3><ul>\n{items}</ul></div>\n");
    }

    private void Overview(Page page, CompiledYear latest)
    {
        var first = chapter.Base;
        var hasIntervals = latest.Cells.Any(cell => figures.Traces.IntervalOf(cell) is not null);
        var table = new Table(
            Column.Label("Pollutant"),
            Column.Label("Unit"),
            first is null ? null : Column.Number($"{first.Year}"),
            Column.Number($"{latest.Year}"),
            first is null ? null : Column.Number("Change"),
            hasIntervals ? Column.Number($"95 % interval, {latest.Year}") : null,
            Column.Number("Tier"),
            chapter.Years.Count > 2 ? Column.Number($"{chapter.Years[0].Year}–{chapter.Years[^1].Year}") : null
        );
        var anyStep = false;
        foreach (var pollutant in chapter.Estimated)
        {
            var (cell, then) = (latest[pollutant], first?[pollutant]);
            var step = then?.Tier is { } old && cell.Tier is { } now && old != now ? $"{(int)old} → " : "";
            anyStep |= step.Length > 0;
            table.Row(
                $"{pollutant.Id}{(chapter.Inventory.KeyCategories.Contains(pollutant) ? "*" : "")}",
                $"{pollutant.Unit.Symbol}",
                then is null ? null : figures.Emission(then),
                $"<b>{figures.Emission(cell)}</b>",
                figures.Change(pollutant, first, latest),
                figures.Traces.IntervalOf(cell) is { } figure
                    ? Figures.Open(figures.Traces.Of(cell), Intervals.Bounds(figure.MonteCarlo))
                    : null,
                cell.Tier is { } tier ? (Html)$"{step}{(int)tier}" : null,
                SeriesChart.Spark(chapter.Years, pollutant)
            );
        }

        var keys = latest
            .Cells.Where(cell => cell.Value.IsT1)
            .GroupBy(Wording.Method)
            .Select(same =>
                $"{Wording.Capital(Wording.Meaning(same.First().Value.AsT1))} ({same.Key}) in {latest.Year}: {Wording.List(same.Select(cell => cell.Pollutant))}."
            );
        page.Table(
            $"Emissions in {latest.Year}{(latest == chapter.Latest ? "" : ", the last year that has any")}{(first is null ? "" : $", and their change since {first.Year}")}",
            table,
            chapter.Inventory.KeyCategories.Any(chapter.Estimated.Contains) ? "* Key category." : null,
            anyStep ? "Where the tier has changed, part of the change may be due to the method." : null,
            chapter.Inventory.Settings.BaseYear is { } chosen && first is not null && first.Year != chosen
                ? $"The inventory lacks the base year {chosen}."
                : null,
            string.Join(' ', keys)
        );
    }
}
