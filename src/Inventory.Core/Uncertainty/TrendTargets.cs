using Inventory.Text;

namespace Inventory.Uncertainty;

/// <summary>Chooses the two years of the trend, and says why a pollutant has none.</summary>
internal static class TrendTargets
{
    /// <summary>The years in which some cell holds a number.</summary>
    public static List<CompiledYear> NumberedYears(CompiledInventory inventory) =>
        [.. inventory.Years.Where(year => year.Cells.Any(cell => cell.Trace is not null))];

    public static List<Target> Of(CompiledInventory inventory, UncertaintyOptions options, List<Finding> findings)
    {
        var numbered = NumberedYears(inventory);
        if (numbered.Count == 0)
        {
            return [];
        }

        var from = options.BaseYear ?? inventory.Settings.BaseYear ?? numbered[0].Year;
        var to = options.TrendYear ?? numbered[^1].Year;
        var first = numbered.Find(year => year.Year == from);
        var last = numbered.Find(year => year.Year == to);
        if (first is null || last is null)
        {
            findings.Add(YearWithoutEmissions(from, to, lacking: first is null ? from : to, numbered));
            return [];
        }

        return from == to ? [] : Between(first, last, findings);
    }

    private static List<Target> Between(CompiledYear first, CompiledYear last, List<Finding> findings)
    {
        var targets = new List<Target>();
        var withoutTrend = new List<string>();
        foreach (var pollutant in Pollutant.All)
        {
            var before = first[pollutant].Trace;
            var after = last[pollutant].Trace;
            if (before is not null && after is not null && double.IsFinite(after.Base / before.Base))
            {
                targets.Add(new Target(last.Year, pollutant, after / before, first.Year));
            }
            else if (before is not null || after is not null)
            {
                withoutTrend.Add(pollutant.Id);
            }
        }

        if (withoutTrend.Count > 0)
        {
            findings.Add(KeyOrZeroAtOneEnd(first.Year, last.Year, withoutTrend));
        }

        return targets;
    }

    private static Finding YearWithoutEmissions(int from, int to, int lacking, List<CompiledYear> numbered) =>
        new(
            FindingKind.NoTrend,
            Severity.Warning,
            $"There is no trend from {from} to {to}, because {lacking} has no emissions. "
                + $"Choose among {Prose.Ranges(numbered.Select(year => year.Year))}."
        )
        {
            Topic = "a year of the trend has no emissions",
        };

    private static Finding KeyOrZeroAtOneEnd(int from, int to, List<string> pollutants) =>
        new(
            FindingKind.NoTrend,
            Severity.Note,
            $"There is no trend from {from} to {to} for {Prose.List(pollutants)}: "
                + $"it needs a number above zero in {from}, and a number in {to}."
        )
        {
            Topic = "a key or zero at one end",
        };
}
