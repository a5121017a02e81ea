using Inventory.Estimation;
using Inventory.Text;
using Inventory.Tracing;

namespace Inventory.Compilation;

/// <summary>
/// Scales the years before plant reports by the mean ratio of Tier 3 to Tier 2 in the years that have both.
/// </summary>
internal static class OverlapSplice
{
    /// <param name="years">The inventory at its best tier.</param>
    /// <param name="withoutReports">The same years, capped at Tier 2.</param>
    /// <param name="log">Where each spliced cell is noted.</param>
    public static List<CompiledYear> Apply(List<CompiledYear> years, List<CompiledYear> withoutReports, Diagnostics log)
    {
        var cells = years.ConvertAll(year => year.Cells.ToArray());
        foreach (var pollutant in Pollutant.All)
        {
            var firstReported = years.FindIndex(year => year[pollutant].Tier == Tier.Three);
            var (overlap, ratios) = (new List<int>(), new List<Term>());
            for (var i = 0; i < years.Count; i++)
            {
                if (
                    years[i][pollutant] is { Tier: Tier.Three, Trace: { } reported }
                    && withoutReports[i][pollutant].Trace is { Base: > 0 } estimated
                )
                {
                    var year = years[i].Year;
                    overlap.Add(year);
                    ratios.Add(
                        reported.Cited($"{pollutant} {year} at Tier 3", Result(InputRole.Tier3Result, pollutant, year))
                            / estimated.Cited(
                                $"{pollutant} {year} with --tier 2",
                                Result(InputRole.Tier2Result, pollutant, year)
                            )
                    );
                }
            }

            if (ratios.Count == 0)
            {
                continue;
            }

            var mean = (
                Term.Sum(ratios)
                / new Input(InputKind.Constant, "years of overlap", ratios.Count, Unit.One)
                {
                    Identity = new InputIdentity(InputRole.OverlapYears),
                }
            ).Named("mean ratio of Tier 3 to Tier 2", Unit.One);
            for (var i = 0; i < firstReported; i++)
            {
                var finer =
                    pollutant == Pollutant.TSP ? Pollutant.PM10
                    : pollutant == Pollutant.PM10 ? Pollutant.PM25
                    : null;
                var floor =
                    finer is not null && years[i][finer].Trace?.Base <= years[i][pollutant].Trace?.Base
                        ? cells[i][finer.Order]
                        : null;
                cells[i][pollutant.Order] = Scale(years[i][pollutant], mean, floor, Prose.Ranges(overlap), log);
            }
        }

        if (!cells.Exists(year => Array.Exists(year, cell => cell.IsSpliced)))
        {
            log.Add(
                new Finding(
                    FindingKind.Spliced,
                    Severity.Note,
                    "splice is set under [time_series], but no estimate comes before plant reports that "
                        + "overlap it, so nothing is scaled."
                )
                {
                    Topic = "nothing to splice",
                }
            );
        }

        return [.. years.Select((year, i) => new CompiledYear(year.Activity, year.Scenario, cells[i]))];
    }

    private static InputIdentity Result(InputRole role, Pollutant pollutant, int year) =>
        new(role) { Pollutant = pollutant, FromYear = year };

    private static Cell Scale(Cell cell, Term ratio, Cell? finer, string overlap, Diagnostics log)
    {
        if (cell is not { Trace: { } trace, Tier: { } tier })
        {
            return cell;
        }

        log.Add(
            new Finding(
                FindingKind.Spliced,
                Severity.Note,
                $"{cell.Pollutant} is scaled by {ratio}, the mean ratio of Tier 3 to Tier 2 in {overlap}. "
                    + "Say in the inventory report why that ratio held before."
            )
            {
                Year = cell.Year,
                Pollutant = cell.Pollutant,
                Topic = "overlap splicing",
            }
        );

        // Each fraction of dust has its own ratio, which could leave the whole smaller than its part.
        if (trace.Base > 0 && finer?.Trace is { } floor && floor.Exceeds(trace * ratio))
        {
            ratio = Term.Max(
                    ratio,
                    floor.Cited(
                        $"{finer.Pollutant} {cell.Year}, spliced",
                        Result(InputRole.SplicedResult, finer.Pollutant, cell.Year)
                    ) / trace
                )
                .Named($"ratio that holds {cell.Pollutant} at {finer.Pollutant}", Unit.One);
        }

        var estimate = Estimate.Of(
            (trace * ratio).Named($"{cell.Pollutant}, spliced", cell.Pollutant.Unit, Rules.OverlapSplicing),
            tier,
            $"{cell.Reason} The result is spliced to the plant reports of {overlap}.",
            [.. cell.Parts.Select(part => part with { Emission = part.Emission * ratio })]
        );
        return new Cell(cell.Year, cell.Pollutant, estimate, Cell.SplicingEstimator);
    }
}
