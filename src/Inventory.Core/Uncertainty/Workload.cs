using Inventory.Uncertainty.Sampling;

namespace Inventory.Uncertainty;

/// <summary>The size of an analysis, in parts: the plants and technologies that go into its cells.</summary>
internal sealed class Workload
{
    // Work is measured as draws times parts.
    private const long DefaultWork = 100_000_000;
    private const long LongWork = 1_000_000_000;
    private const int PartsInBatch = 20_000;
    private const long WindowBytesInBatch = 96 << 20;

    /// <summary>
    /// The default is the first of these that keeps draws times parts within <see cref="DefaultWork"/>.
    /// </summary>
    private static readonly int[] DefaultDraws = [100_000, 50_000, 20_000, 10_000, 5_000, 2_000, 1_000];

    private readonly int[] parts = new int[Pollutant.All.Count];
    private readonly int years;

    public Workload(CompiledInventory inventory, int? draws)
    {
        foreach (var cell in inventory.Cells.Where(cell => cell.Trace is not null))
        {
            parts[cell.Pollutant.Order] += Math.Max(1, cell.Parts.Count);
        }

        years = inventory.Years.Count;
        Parts = parts.Sum();
        Draws = draws ?? DefaultDraws.FirstOrDefault(count => (long)count * Parts <= DefaultWork, DefaultDraws[^1]);
    }

    public int Parts { get; }

    public int Draws { get; }

    /// <summary>Whether the run will take seconds.</summary>
    public bool IsLong => (long)Draws * Parts >= LongWork;

    public int PartsOf(List<Pollutant> batch) => batch.Sum(pollutant => parts[pollutant.Order]);

    /// <summary>
    /// Pollutants are taken together while they are small, so that they share the draws of production, and one at a
    /// time where they are large, so that memory stays bounded.
    /// </summary>
    public List<List<Pollutant>> Batches()
    {
        // A pollutant has a figure for each year and one for its trend, and a figure has a window for each bound.
        var windowsOfPollutant = 2 * (years + 1);
        var mostPollutants = WindowBytesInBatch / (windowsOfPollutant * PercentileWindow.BytesFor(Draws));
        bool Fits(Pollutant pollutant, List<Pollutant> batch) =>
            batch.Count < mostPollutants && PartsOf(batch) + parts[pollutant.Order] <= PartsInBatch;

        var batches = new List<List<Pollutant>>();
        foreach (var pollutant in Pollutant.All.Where(pollutant => parts[pollutant.Order] > 0))
        {
            if (batches.Count == 0 || !Fits(pollutant, batches[^1]))
            {
                batches.Add([]);
            }

            batches[^1].Add(pollutant);
        }

        return batches;
    }
}
