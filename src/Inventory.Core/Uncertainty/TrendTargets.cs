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

        var chosen = options.BaseYear ?? inventory.Settings.BaseYear;
        var (from, to) = (chosen ?? numbered[0].Year, options.TrendYear ?? numbered[^1].Year);
        if (
            numbered.Find(year => year.Year == from) is not { } first
            || numbered.Find(year => year.Year == to) is not { } last
        )
        {
            var lacking = numbered.Exists(year => year.Year == from) ? to : from;
            findings.Add(
                new Finding(
                    FindingKind.NoTrend,
                    Severity.Warning,
                    $"There is no trend from {from} to {to}, because {lacking} has no emissions. "
                        + $"Choose among {Prose.Ranges(numbered.Select(year => year.Year))}."
                )
                {
                    Topic = "a year of the trend has no emissions",
                }
            );
            return [];
        }

        var (targets, without) = (new List<Target>(), new List<string>());
        foreach (var pollutant in from == to ? [] : Pollutant.All)
        {
            var (before, after) = (first[pollutant].Trace, last[pollutant].Trace);
            if (before is not null && after is not null && double.IsFinite(after.Base / before.Base))
            {
                targets.Add(new Target(to, pollutant, after / before, from));
            }
            else if (before is not null || after is not null)
            {
                without.Add(pollutant.Id);
            }
        }

        if (without.Count > 0)
        {
            findings.Add(
                new Finding(
                    FindingKind.NoTrend,
                    Severity.Note,
                    $"There is no trend from {from} to {to} for {Prose.List(without)}: "
                        + $"it needs a number above zero in {from}, and a number in {to}."
                )
                {
                    Topic = "a key or zero at one end",
                }
            );
        }

        return targets;
    }
}
