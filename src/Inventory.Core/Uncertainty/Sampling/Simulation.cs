using Inventory.Uncertainty.Model;

namespace Inventory.Uncertainty.Sampling;

/// <summary>
/// Approach 2. The draws are made in rounds of growing size, shared out among the workers, and the percentiles' windows
/// narrow between rounds. The result is the exact percentile of all draws, however they were shared out.
/// </summary>
internal sealed class Simulation(Schedule schedule, int draws, int workerCount)
{
    private const double Tail = 0.025;
    private const int FirstRound = 256;
    private const int Growth = 3;
    private const int Widening = 4;

    /// <summary>A divisor that is zero in more than this part of the draws is worth a warning.</summary>
    private const double RarelyZero = 0.001;

    // The state of the latest attempt. There is a lower and an upper window for each of the schedule's tallies.
    private Worker[] workers = [];
    private PercentileWindow[] lower = [];
    private PercentileWindow[] upper = [];

    /// <summary>
    /// The windows' reach in standard errors. Should one miss its percentile, the run is repeated with wider ones.
    /// </summary>
    public double Margin { get; init; } = 5;

    /// <summary>The interval of each of the schedule's results, in the base units of the trace.</summary>
    public Interval[] Run(Action<double> progress, CancellationToken cancellation)
    {
        for (var margin = Margin; ; margin *= Widening)
        {
            if (Attempt(margin, progress, cancellation) is { } intervals)
            {
                return intervals;
            }
        }
    }

    public bool OftenDividesByZero(int node) =>
        workers.Sum(worker => worker.ZeroDivisors.GetValueOrDefault(node)) > RarelyZero * draws;

    /// <summary>Makes all the draws. It returns null if a window has missed its percentile.</summary>
    private Interval[]? Attempt(double margin, Action<double> progress, CancellationToken cancellation)
    {
        workers = [.. Enumerable.Range(0, workerCount).Select(_ => new Worker(schedule))];
        lower = Windows(Tail, margin);
        upper = Windows(1 - Tail, margin);
        var sampled = new Interval?[schedule.TallyCount];
        var drawn = 0;
        while (drawn < draws && schedule.TallyCount > 0)
        {
            var end = Math.Min(draws, Math.Max(FirstRound, drawn * Growth));
            DrawRound(drawn, end, progress, cancellation);
            Crew.Share(
                workerCount,
                schedule.TallyCount,
                (_, tally) => sampled[tally] = Gather(tally, end),
                cancellation
            );
            drawn = end;
        }

        progress(1);
        if (sampled.Any(interval => interval is null))
        {
            return null;
        }

        return Array.ConvertAll(schedule.Results, result => IntervalOf(result, sampled));
    }

    private PercentileWindow[] Windows(double part, double margin) =>
        [.. Enumerable.Range(0, schedule.TallyCount).Select(_ => new PercentileWindow(part, margin))];

    private void DrawRound(int start, int end, Action<double> progress, CancellationToken cancellation)
    {
        // A short round is cut into smaller blocks, so that each worker gets one.
        var groupsPerWorker = (end - start) / workerCount / Threefry.Group;
        var size = Math.Clamp(groupsPerWorker * Threefry.Group, Threefry.Group, schedule.Block);
        var blocks = (end - start + size - 1) / size;
        Crew.Share(workerCount, blocks, DrawBlock, cancellation);

        void DrawBlock(int worker, int block)
        {
            var first = start + (block * size);
            workers[worker].Run(first, Math.Min(size, end - first), lower, upper);
            if (worker == 0)
            {
                progress((double)first / draws);
            }
        }
    }

    /// <summary>
    /// Moves the workers' counts into a tally's windows. After the last round it returns the interval, if both windows
    /// hold their percentile. After any other round it narrows them.
    /// </summary>
    private Interval? Gather(int tally, int drawn)
    {
        foreach (var worker in workers)
        {
            lower[tally].Absorb(worker.Tallies[tally].Lower);
            upper[tally].Absorb(worker.Tallies[tally].Upper);
        }

        if (drawn < draws)
        {
            lower[tally].Narrow(drawn);
            upper[tally].Narrow(drawn);
            return null;
        }

        if (lower[tally].Percentile(drawn) is not { } low || upper[tally].Percentile(drawn) is not { } high)
        {
            return null;
        }

        return new Interval(low, high);
    }

    /// <summary>A result that does not vary has no tally, and its interval has no width.</summary>
    private Interval IntervalOf(int result, Interval?[] sampled)
    {
        var tally = schedule.Tallies[result];
        var value = schedule.Graph.Nodes[result].Value;
        return tally == Node.None ? new Interval(value, value) : sampled[tally]!;
    }
}
