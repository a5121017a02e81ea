namespace Inventory.Bat;

/// <summary>One pollutant at one stack, which is what a permit and a load are about.</summary>
/// <param name="Parts">Its series: one for each process whose gas the stack carries.</param>
/// <param name="Flow">The stack's flow, where that has rows of its own.</param>
internal sealed record StackPollutant(IReadOnlyList<AveragedSeries> Parts, Series? Flow)
{
    /// <summary>The values of all its series.</summary>
    public Series Values { get; } = Series.Joined([.. Parts.Select(part => part.Series)]);

    public SeriesName Name => Values.Name;
}
