namespace Inventory.Uncertainty.Sampling;

/// <summary>Shares numbered items of work among a fixed number of threads.</summary>
internal static class Crew
{
    /// <summary>Hands the items out to the workers as they become free, and returns when all are done.</summary>
    /// <param name="workers">The most threads to use. Worker 0 is the calling thread.</param>
    /// <param name="items">The number of items, at least 1.</param>
    /// <param name="work">Takes the number of a worker and that of an item.</param>
    /// <param name="cancellation">Stops each worker after its present item.</param>
    public static void Share(int workers, int items, Action<int, int> work, CancellationToken cancellation)
    {
        var lastTaken = -1;
        void TakeItems(int worker)
        {
            while (!cancellation.IsCancellationRequested)
            {
                var item = Interlocked.Increment(ref lastTaken);
                if (item >= items)
                {
                    return;
                }

                work(worker, item);
            }
        }

        var others = new Task[Math.Min(workers, items) - 1];
        for (var i = 0; i < others.Length; i++)
        {
            var worker = i + 1;
            others[i] = Task.Factory.StartNew(
                () => TakeItems(worker),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }

        try
        {
            TakeItems(0);
        }
        finally
        {
            // If this thread has failed, the others must take no more items.
            Volatile.Write(ref lastTaken, items);
            Task.WaitAll(others, CancellationToken.None);
        }

        cancellation.ThrowIfCancellationRequested();
    }
}
