using Inventory.Reports.Charts;
using Inventory.Reports.Markup;
using Inventory.Reports.Workings;
using Inventory.Text;

namespace Inventory.Reports.Sections;

/// <summary>What the category covers, and how much copper was made.</summary>
internal sealed class Production(Chapter chapter) : Section("production", "Source and production")
{
    private readonly Figures figures = chapter.Figures;

    /// <summary>"2.C.7.a" for 2C7a.</summary>
    public static string Code(string nfr) => nfr.Length == 4 ? string.Join('.', nfr.ToCharArray()) : nfr;

    public override void Write(Page page)
    {
        page.Paragraph(
            $"Category {Code(chapter.Inventory.Nfr)} covers the process emissions of making copper from ore concentrate (primary copper) and from scrap (secondary copper).",
            $"Emissions from the fuel that the plants burn belong to category 1.A.2.b.",
            chapter.Inventory.Settings.Tier3.Include is { Count: > 0 } included
                ? (Html)$"As an exception, the plants' reports of {Wording.List(included)} are counted here."
                : null
        );
        if (chapter.Years.Count == 0)
        {
            return;
        }

        var split = chapter.Split;
        page.Paragraph(
            Course(),
            Shares(split),
            split.Bars.Count > 0 && chapter.Years.Count > 1
                ? (Html)$"{page.NextFigure} shows the series, and {page.Link("time-series")} has the figures."
                : null
        );
        var absent = Enumerable
            .Range(chapter.Years[0].Year, chapter.Years[^1].Year - chapter.Years[0].Year + 1)
            .Except(chapter.Years.Select(year => year.Year))
            .ToList();
        page.Paragraph(
            Keyed(NotationKey.NO) is { } none ? (Html)$"No copper was produced in {none} (NO)." : null,
            Keyed(NotationKey.NE) is { } missing ? (Html)$"The production figure is missing for {missing} (NE)." : null,
            Keyed(NotationKey.C) is { } withheld ? (Html)$"Production is confidential in {withheld} (C)." : null,
            absent.Count > 0 ? (Html)$"The inventory does not cover {Prose.Ranges(absent)}." : null
        );
        if (split.Bars.Count > 0 && chapter.Years.Count > 1)
        {
            page.Figure(
                "Copper production, kt",
                BarChart.Draw(
                    "Copper production by year, in kt. The appendix has the figures.",
                    "kt",
                    chapter.Years,
                    split.Series,
                    split.Bars,
                    year => $"{year.Production.Value}"
                )
            );
        }
    }

    private string? Keyed(NotationKey key) =>
        Wording.Years(chapter.Years.Where(year => key.Equals(year.Production.Value))) is { Length: > 0 } years
            ? years
            : null;

    private Html? Course()
    {
        var known = chapter.Years.Where(year => year.Production.IsT0).ToList();
        Html In(CompiledYear year) => $"{figures.Production(year, withUnit: true)} in {year.Year}";
        if (known.Count < 2)
        {
            return known.Count == 0 ? null : (Html)$"Production was {In(known[0])}.";
        }

        var (low, high) = (
            known.OrderBy(year => year.Production.AsT0.Grams).First(),
            known.OrderByDescending(year => year.Production.AsT0.Grams).First()
        );
        Html? Extreme(string name, CompiledYear year) =>
            year == known[0]
            || year == known[^1]
            || Figures.Percent(year.Production.Value, known[^1].Production.Value) == 0
                ? null
                : (Html)$" The {name} figure was {In(year)}.";
        return $"Production was {In(known[0])} and {In(known[^1])}.{Extreme("highest", high)}{Extreme("lowest", low)}";
    }

    private Html? Shares(TechnologySplit split)
    {
        if (
            split.Bars.Count == 0
            || split.Bars.FindAll(bar => bar.Year == split.Bars[^1].Year) is not [var first, ..] bars
            || first.Series == TechnologySplit.Withheld
        )
        {
            return null;
        }

        if (bars.Count == 1)
        {
            return first.Series == TechnologySplit.Unknown
                ? (Html)$"The production of {first.Year} is not divided by technology."
                : $"In {first.Year} all of it was {TechnologySplit.InWords(first.Series)}.";
        }

        var year = chapter.Years.First(year => year.Year == first.Year);
        var shares = bars.ConvertAll(
            Html (bar) =>
            {
                var percent = 100 * bar.Value / year.Production.AsT0.In(Unit.Kilotonne);
                var working = new Working(
                    $"{bar.Series}: share of production, {year.Year}",
                    Working.Exact(percent, "%")
                )
                    .Input(bar.Series, Working.Exact(bar.Value, "kt"), link: bar.Working)
                    .Input(
                        "national production",
                        Working.Exact(year.Production.AsT0, Unit.Kilotonne),
                        link: figures.Traces.Of(year)
                    )
                    .Step("share", "[1] ÷ [2]");
                return $"{figures.Open(working, Wording.Percent(percent))} was {TechnologySplit.InWords(bar.Series)}";
            }
        );
        return $"In {year.Year}, {Html.Join(", ", shares[..^1])} and {shares[^1]}.";
    }
}
