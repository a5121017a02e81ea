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

    /// <summary>A divisor that is zero in more than this part of the draws is worth a warning.</summary>
    private const double RarelyZero = 0.001;

    private Worker[] workers = [];

    /// <summary>
    /// The windows' reach in standard errors. Should one miss its percentile, the run is repeated with wider ones.
    /// </summary>
    public double Margin { get; init; } = 5;

    /// <summary>The interval of each of the schedule's results, in the base units of the trace.</summary>
    public Interval[] Run(Action<double> progress, CancellationToken cancellation)
    {
        for (var margin = Margin; ; margin *= 4)
        {
            if (Attempt(margin, progress, cancellation) is { } intervals)
            {
                return intervals;
            }
        }
    }

    public bool OftenDividesByZero(int node) =>
        workers.Sum(worker => worker.ZeroDivisors.GetValueOrDefault(node)) > RarelyZero * draws;

    private Interval[]? Attempt(double margin, Action<double> progress, CancellationToken cancellation)
    {
        workers = [.. Enumerable.Range(0, workerCount).Select(_ => new Worker(schedule))];
        PercentileWindow[] Windows(double part) =>
            [.. Enumerable.Range(0, schedule.TallyCount).Select(_ => new PercentileWindow(part, margin))];
        var (lower, upper) = (Windows(Tail), Windows(1 - Tail));
        var sampled = new Interval?[schedule.TallyCount];
        for (var drawn = 0; drawn < draws && sampled.Length > 0; )
        {
            var (start, end) = (drawn, Math.Min(draws, Math.Max(FirstRound, drawn * Growth)));
            var size = Math.Clamp(
                (end - start) / workerCount / Threefry.Group * Threefry.Group,
                Threefry.Group,
                schedule.Block
            );
            Share(
                (end - start + size - 1) / size,
                (worker, block) =>
                {
                    var first = start + (block * size);
                    workers[worker].Run(first, Math.Min(size, end - first), lower, upper);
                    if (worker == 0)
                    {
                        progress((double)first / draws);
                    }
                },
                cancellation
            );
            Share(sampled.Length, (_, i) => sampled[i] = Gather(i, lower[i], upper[i], end), cancellation);
            drawn = end;
        }

        progress(1);
        var intervals = new Interval[schedule.Results.Length];
        for (var i = 0; i < intervals.Length; i++)
        {
            var (tally, value) = (
                schedule.Tallies[schedule.Results[i]],
                schedule.Graph.Nodes[schedule.Results[i]].Value
            );
            if ((tally == Node.None ? new Interval(value, value) : sampled[tally]) is not { } interval)
            {
                return null;
            }

            intervals[i] = interval;
        }

        return intervals;
    }

    private Interval? Gather(int tally, PercentileWindow lower, PercentileWindow upper, int drawn)
    {
        foreach (var worker in workers)
        {
            lower.Absorb(worker.Tallies[tally].Lower);
            upper.Absorb(worker.Tallies[tally].Upper);
        }

        if (drawn == draws)
        {
            return lower.Percentile(drawn) is { } low && upper.Percentile(drawn) is { } high
                ? new Interval(low, high)
                : null;
        }

        lower.Narrow(drawn);
        upper.Narrow(drawn);
        return null;
    }

    /// <summary>Hands the items out to the workers as they become free. Worker 0 is the calling thread.</summary>
    private void Share(int items, Action<int, int> work, CancellationToken cancellation)
    {
        var next = -1;
        void Loop(int worker)
        {
            while (!cancellation.IsCancellationRequested && Interlocked.Increment(ref next) is var item && item < items)
            {
                work(worker, item);
            }
        }

        var others = new Task[Math.Min(workerCount, items) - 1];
        for (var i = 0; i < others.Length; i++)
        {
            var worker = i + 1;
            others[i] = Task.Factory.StartNew(
                () => Loop(worker),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }

        try
        {
            Loop(0);
        }
        finally
        {
            Volatile.Write(ref next, items);
            Task.WaitAll(others, CancellationToken.None);
        }

        cancellation.ThrowIfCancellationRequested();
    }
}
