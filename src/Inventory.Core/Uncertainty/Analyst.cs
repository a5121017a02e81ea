using Inventory.Review;
using Inventory.Uncertainty.Model;
using Inventory.Uncertainty.Sampling;

namespace Inventory.Uncertainty;

/// <summary>
/// Runs both approaches over an inventory. Pollutants are taken together while they are small, so that they share
/// the draws of production, and one at a time where they are large, so that memory stays bounded.
/// </summary>
internal sealed class Analyst(CompiledInventory inventory, UncertaintyOptions options)
{
    /// <summary>The default is the first of these that keeps draws times parts within <see cref="DefaultWork"/>.</summary>
    private static readonly int[] DefaultDraws = [100_000, 50_000, 20_000, 10_000, 5_000, 2_000, 1_000];

    private const long DefaultWork = 200_000_000;
    private const int PartsInBatch = 20_000;
    private const long TailBytesInBatch = 96 << 20;

    /// <summary>The threads that draw. Each has its own registers, so their number is capped.</summary>
    public int Workers { get; init; } = Math.Min(Environment.ProcessorCount, 8);

    public UncertaintyAnalysis Run(IProgress<Fraction>? progress, CancellationToken cancellation)
    {
        var allParts = Pollutant.All.Sum(PartsOf);
        var draws = options.Draws ?? DefaultDraws.FirstOrDefault(count => (long)count * allParts <= DefaultWork, DefaultDraws[^1]);
        var findings = new List<Finding>();
        var trends = TrendTargets.Of(inventory, options, findings);
        var remarks = new Remarks(inventory.Settings.Uncertainty, draws);
        var figures = new List<UncertainFigure>();
        var partsDone = 0;
        foreach (var batch in Batches(draws))
        {
            List<Target> targets = [.. CellsOf(batch), .. trends.Where(trend => batch.Contains(trend.Pollutant))];
            var graph = new Graph(inventory.Settings.Uncertainty);
            var results = new int[targets.Count];
            for (var i = 0; i < results.Length; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                results[i] = graph.Add(targets[i].Term);
            }

            var (before, parts) = (partsDone, batch.Sum(PartsOf));
            var simulation = new Simulation(new Schedule(graph, results, options.Seed), draws, Workers);
            var sampled = simulation.Run(done => progress?.Report(Fraction.FromRatio((before + (done * parts)) / allParts)), cancellation);
            var propagation = new Propagation(graph, simulation.OftenDividesByZero);
            for (var i = 0; i < results.Length; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                figures.Add(remarks.Describe(targets[i], propagation.Of(results[i]), sampled[i]));
            }

            partsDone += parts;
        }

        figures = [.. figures.OrderBy(figure => figure.Year).ThenBy(figure => figure.Pollutant.Order)];
        return new UncertaintyAnalysis(draws, options.Seed)
        {
            Cells = figures.FindAll(figure => figure.BaseYear is null),
            Trends = figures.FindAll(figure => figure.BaseYear is not null),
            Findings = FindingList.Finish(findings.Concat(remarks.Findings(figures)), inventory.Settings.Review),
        };
    }

    /// <summary>A measure of work: the plants and technologies that go into a pollutant, over all years.</summary>
    private int PartsOf(Pollutant pollutant) => inventory.Years.Sum(year => year[pollutant].Trace is null ? 0 : Math.Max(1, year[pollutant].Parts.Count));

    private IEnumerable<Target> CellsOf(List<Pollutant> batch)
    {
        foreach (var cell in inventory.Cells)
        {
            if (cell.Trace is { } trace && batch.Contains(cell.Pollutant))
            {
                yield return new Target(cell.Year, cell.Pollutant, trace);
            }
        }
    }

    private IEnumerable<List<Pollutant>> Batches(int draws)
    {
        var most = TailBytesInBatch / (2 * PercentileWindow.BytesFor(draws) * (inventory.Years.Count + 1));
        var batch = new List<Pollutant>();
        foreach (var pollutant in Pollutant.All.Where(pollutant => PartsOf(pollutant) > 0))
        {
            if (batch.Count > 0 && (batch.Count >= most || batch.Sum(PartsOf) + PartsOf(pollutant) > PartsInBatch))
            {
                yield return batch;
                batch = [];
            }

            batch.Add(pollutant);
        }

        if (batch.Count > 0)
        {
            yield return batch;
        }
    }
}
