using Inventory.Estimation;
using Inventory.Reports.Markup;
using Inventory.Reports.Workings;
using Inventory.Review;
using Inventory.Text;

namespace Inventory.Reports.Sections;

/// <summary>The tiers and keys of every cell, the factors behind them, and how the series was mended.</summary>
internal sealed class Methods(Chapter chapter) : Section("methods", "Methods and factors")
{
    private readonly IReadOnlyList<CompiledYear> years =
        chapter.Years.Count > 0 ? chapter.Years : chapter.Inventory.Projections;

    public override bool IsPresent => years.Any(year => year.Production.Value is not NotationKey.NO);

    public override void Write(Page page)
    {
        var cells = years.SelectMany(year => year.Cells).ToList();
        bool Uses(Tier tier) => cells.Exists(cell => cell.Tier == tier);
        page.Subheading("Choice of method");
        page.Paragraph(
            $"The methods follow chapter {Production.Code(chapter.Inventory.Nfr)} of the {Wording.Short(chapter.Inventory.Factors.Defaults.Name)}. Its decision tree is applied to each pollutant in each year ({page.NextTable}).",
            Uses(Tier.One) ? (Html)$"Tier\u00a01 multiplies national production by the default factor." : null,
            Uses(Tier.Two)
                ? (Html)
                    $"Tier\u00a02 multiplies production by the factor of its technology or by the country's own, less what any stated abatement removes."
                : null,
            Uses(Tier.Three)
                ? (Html)
                    $"Tier\u00a03 adds up the plants' own figures and an estimate for any production that they do not cover."
                : null,
            cells.Exists(cell => cell.Tier is not null)
                ? (Html)$"A figure has the highest tier that contributes to it."
                : null
        );
        page.Paragraph(
            cells.Exists(cell => cell.Tier == Tier.Three && cell.Parts.Any(part => !part.IsPlantSpecific))
                ? Remainder()
                : null,
            Having(cells, Basis.ProcessModel) is { } modelled
                ? (Html)$"A model of a plant's process steps stands in for its report in {modelled}."
                : null,
            Having(cells, Basis.OtherFraction) is not null
                ? (Html)
                    $"Where a plant reports only some fractions of dust, the others follow from the size profile of its technology."
                : null
        );
        page.Paragraph(
            chapter.YearsOf(FindingKind.FilledProduction) is { Count: > 0 } filled
                ? (Html)
                    $"Production in {Prose.Ranges(filled)} is wholly or partly an estimate and not a statistic ({Topics(FindingKind.FilledProduction)})."
                : null,
            Having(cells, Basis.OtherYears) is { } gaps
                ? (Html)
                    $"In {gaps}, a silent plant's emissions are interpolated from its own implied factor in the years around."
                : null,
            chapter.YearsOf(FindingKind.Spliced) is { Count: > 0 } spliced
                ? (Html)
                    $"Estimates for {Prose.Ranges(spliced)} are spliced: they are scaled by the mean ratio of Tier\u00a03 to Tier\u00a02 in the years that have both."
                : null
        );
        var partial = chapter
            .Inventory.Findings.Where(finding => finding.Is(FindingKind.PartialCoverage) && finding.Scenario is null)
            .ToList();
        page.Paragraph(
            partial.Count == 0
                ? null
                : (Html)
                    $"Some figures leave out a part of production that has no factor, and so are too low if that part emits ({FindingGroup.Scope(partial)})."
        );
        Tiers(page, cells);
        new UsedFactors(chapter, years).Write(page);
    }

    private static string? Having(List<Cell> cells, Basis basis) =>
        Prose.Ranges(cells.Where(cell => cell.Parts.Any(part => part.Basis == basis)).Select(cell => cell.Year))
            is { Length: > 0 } some
            ? some
            : null;

    private string Topics(FindingKind check) =>
        Prose.List(
            chapter
                .Inventory.Findings.Where(finding => finding.Is(check))
                .Select(finding => finding.Topic)
                .OfType<string>()
                .Distinct()
        );

    private Html Remainder() =>
        chapter.Inventory.Settings.Tier3.Remainder switch
        {
            Inventory.Remainder.Implied =>
                $"Production that no report covers takes the implied factor of the plants that report.",
            Inventory.Remainder.Tier1 => $"Production that no report covers takes the Tier\u00a01 default.",
            _ =>
                $"Production that no report covers takes the factor of its technology, or the implied factor of the reporting plants where there is none.",
        };

    private void Tiers(Page page, List<Cell> cells)
    {
        var table = new Table(Column.Text("Pollutants"), Column.Label("Method or key"), Column.Text("Years"));
        List<IGrouping<string, Cell>> History(Pollutant pollutant) =>
            [.. years.Select(year => year[pollutant]).GroupBy(Wording.Method)];
        static string When(IEnumerable<Cell> same) => Prose.Ranges(same.Select(cell => cell.Year));
        foreach (
            var alike in Pollutant
                .All.GroupBy(pollutant => string.Join(';', History(pollutant).Select(same => same.Key + When(same))))
                .OrderBy(alike => !History(alike.First()).Exists(same => same.First().Value.IsT0))
        )
        {
            var names = string.Join(", ", alike);
            foreach (var same in History(alike.First()))
            {
                var last = same.Last();
                table.Row(
                    $"{names}",
                    Figures.Open(
                        chapter.Figures.Traces.Of(last),
                        last.Value.IsT1 ? TraceWorkings.Keyed(last.Value.AsT1) : same.Key
                    ),
                    $"{When(same)}"
                );
                names = "";
            }
        }

        // The country's reason for a key of its own is what a reviewer asks for.
        var reasons = cells
            .Where(cell => cell.Value.IsT1)
            .Select(cell => chapter.Inventory.Factors.Find(null, cell.Pollutant, cell.Year))
            .OfType<FactorMatch>()
            .Distinct()
            .Where(match =>
                match
                    is {
                        Origin: FactorOrigin.Own,
                        Value.Value: not NotationKey.C and NotationKey,
                        Factor.Reference.Length: > 0
                    }
            )
            .GroupBy(
                match => $"({match.Value.AsT1}): {Wording.Short(match.Factor.Reference!, 300).TrimEnd('.')}",
                match => match.Factor.Pollutant
            )
            .Select(same => $"{Wording.List(same.Distinct())} {same.Key}.");
        page.Table(
            "Methods and notation keys, by pollutant and year",
            table,
            cells.Exists(cell => cell.Value.Value is NotationKey.NE)
                ? "A pollutant is NE where there is neither a factor nor a report to use, where the country has chosen that key, or where production is missing."
                : null,
            string.Join(' ', reasons)
        );
    }
}
