namespace Inventory.Reports.Facts;

/// <summary>The years in which a pollutant has one tier or one notation key.</summary>
/// <param name="Last">The last of its cells, which stands for all.</param>
/// <param name="Years">The calendar years, earliest first.</param>
internal sealed record MethodPeriod(Cell Last, List<int> Years)
{
    public bool IsLike(MethodPeriod other) =>
        Last.Tier == other.Last.Tier && Last.Key == other.Last.Key && Years.SequenceEqual(other.Years);
}

/// <summary>The pollutants that have the same tiers and keys in the same years.</summary>
/// <param name="Pollutants">The pollutants, in the order of Annex I.</param>
/// <param name="Periods">The periods of the first of them, in the order in which they begin.</param>
internal sealed record MethodHistory(List<Pollutant> Pollutants, List<MethodPeriod> Periods)
{
    private bool HasOnlyKeys => Periods.TrueForAll(period => period.Last.Key is not null);

    /// <summary>The histories of all pollutants. Those without any number come last.</summary>
    public static List<MethodHistory> Of(IReadOnlyList<CompiledYear> years)
    {
        var histories = new List<MethodHistory>();
        foreach (var pollutant in Pollutant.All)
        {
            var periods = PeriodsOf(years.Select(year => year[pollutant]));
            if (histories.Find(history => history.Has(periods)) is { } alike)
            {
                alike.Pollutants.Add(pollutant);
            }
            else
            {
                histories.Add(new MethodHistory([pollutant], periods));
            }
        }

        return [.. histories.OrderBy(history => history.HasOnlyKeys)];
    }

    private static List<MethodPeriod> PeriodsOf(IEnumerable<Cell> cells) =>
        [
            .. cells
                .GroupBy(cell => new { cell.Tier, cell.Key })
                .Select(same => new MethodPeriod(same.Last(), [.. same.Select(cell => cell.Year).Distinct().Order()])),
        ];

    private bool Has(List<MethodPeriod> periods) =>
        Periods.Count == periods.Count && Periods.Zip(periods).All(pair => pair.First.IsLike(pair.Second));
}
