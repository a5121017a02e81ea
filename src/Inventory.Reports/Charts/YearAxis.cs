namespace Inventory.Reports.Charts;

/// <summary>The years that a chart spans.</summary>
/// <param name="First">The first year.</param>
/// <param name="Last">The last year.</param>
/// <param name="Gaps">
/// The years that have no figure, with their notation key. The key is null for years that the inventory lacks.
/// </param>
internal sealed record YearAxis(int First, int Last, IReadOnlyList<YearRun<NotationKey?>> Gaps)
{
    public int Length => Last - First + 1;

    /// <summary>The axis over an inventory's years.</summary>
    /// <param name="years">One year or more, earliest first.</param>
    /// <param name="keyOf">Gives the key of a year that has no figure, and null for a year that has one.</param>
    public static YearAxis Over(IReadOnlyList<CompiledYear> years, Func<CompiledYear, NotationKey?> keyOf)
    {
        var first = years[0].Year;
        var last = years[^1].Year;
        var keys = years.ToDictionary(year => year.Year, keyOf);
        bool HasFigure(int year) => keys.TryGetValue(year, out var key) && key is null;
        var blankYears = Enumerable.Range(first, last - first + 1).Where(year => !HasFigure(year));
        return new YearAxis(first, last, YearRuns.Of(blankYears, year => keys.GetValueOrDefault(year)));
    }
}
