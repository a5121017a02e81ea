using Inventory.Review;
using Inventory.Uncertainty.Model;
using Inventory.Uncertainty.Sampling;

namespace Inventory.Uncertainty;

/// <summary>Runs both approaches over an inventory, a batch of pollutants at a time.</summary>
internal sealed class Analyst(CompiledInventory inventory, UncertaintyOptions options)
{
    /// <summary>The threads that draw. Each has its own registers, so their number is capped.</summary>
    public int Workers { get; init; } = Math.Min(Environment.ProcessorCount, 8);

    public UncertaintyAnalysis Run(IProgress<Fraction>? progress, CancellationToken cancellation)
    {
        var workload = new Workload(inventory, options.Draws);
        var draws = workload.Draws;
        var findings = new List<Finding>();
        var trends = TrendTargets.Of(inventory, options, findings);
        var remarks = new Remarks(inventory.Settings.Uncertainty, draws);
        var figures = new List<UncertainFigure>();
        var partsDone = 0;
        foreach (var batch in workload.Batches())
        {
            List<Target> targets = [.. CellsOf(batch), .. trends.Where(trend => batch.Contains(trend.Pollutant))];
            var graph = new Graph(inventory.Settings.Uncertainty);
            var results = new int[targets.Count];
            for (var i = 0; i < results.Length; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                results[i] = graph.Add(targets[i].Term);
            }

            var (before, parts) = (partsDone, workload.PartsOf(batch));
            var simulation = new Simulation(new Schedule(graph, results, options.Seed), draws, Workers);
            var sampled = simulation.Run(
                done => progress?.Report(Fraction.FromRatio((before + (done * parts)) / workload.Parts)),
                cancellation
            );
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
            Findings = FindingList.Finish(
                findings.Concat(remarks.Findings(figures)),
                inventory.Settings.Review,
                Work.Uncertainty
            ),
        };
    }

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
}
