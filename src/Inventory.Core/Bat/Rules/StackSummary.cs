namespace Inventory.Bat;

/// <summary>The periods of one pollutant at one stack, summed up.</summary>
internal sealed class StackSummary(IReadOnlyList<BatPeriod> periods)
{
    public IReadOnlyList<BatPeriod> Periods => periods;

    /// <summary>
    /// The period that is highest against its upper end, or the highest of all where none was assessed. It names the
    /// stack.
    /// </summary>
    public BatPeriod Worst { get; } =
        periods.MaxBy(period =>
            (period.Upper is not null, period.Value.MilligramsPerNm3 / (period.Upper?.MilligramsPerNm3 ?? 1))
        )!;

    public int Assessed => periods.Count - NotAssessed;

    public int Above => periods.Count(period => period.Verdict == Verdict.Above);

    public int NotAssessed => periods.Count(period => period.Verdict == Verdict.NotAssessed);

    public int DaysWithTooFewValues => periods.Count(period => period.HasTooFewValues);
}
