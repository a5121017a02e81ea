using Inventory.Recalculations;

namespace Inventory.Reports.Facts;

/// <summary>The recalculations of one pollutant, or of production, that have the same causes.</summary>
/// <param name="Largest">The largest change in percent, and the latest of equal ones.</param>
/// <param name="Years">The years of all of them.</param>
internal sealed record RecalculationGroup(Recalculation Largest, List<int> Years)
{
    /// <summary>Percentages that agree to this many decimals count as equal.</summary>
    private const int Decimals = 6;

    /// <summary>Whether both versions have the year, so that a figure has changed.</summary>
    public static bool IsRecalculated(Recalculation change) =>
        change.Causes is not [Cause.YearAdded or Cause.YearDropped];

    /// <summary>The groups, production first. Changes that have no percentage form groups of their own.</summary>
    public static IEnumerable<RecalculationGroup> Of(IEnumerable<Recalculation> changes) =>
        changes
            .OrderBy(change => change.Pollutant?.Order ?? -1)
            .GroupBy(change => new
            {
                change.Pollutant,
                Causes = string.Join(',', change.Causes),
                HasPercent = change.Percent is not null,
            })
            .Select(same => new RecalculationGroup(LargestOf(same), [.. same.Select(change => change.Year)]));

    private static Recalculation LargestOf(IEnumerable<Recalculation> changes) =>
        changes
            .OrderByDescending(change => Math.Round(Math.Abs(change.Percent ?? 0), Decimals))
            .ThenByDescending(change => change.Year)
            .First();
}
