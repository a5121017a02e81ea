using Inventory.Review;
using Inventory.Uncertainty.Model;
using Inventory.Uncertainty.Sampling;

namespace Inventory.Uncertainty;

/// <summary>Runs both approaches over an inventory, a batch of pollutants at a time.</summary>
internal sealed class Analyst(CompiledInventory inventory, UncertaintyOptions options)
{
    private const int MostWorkers = 8;

    /// <summary>The threads that draw. Each has its own registers, so their number is capped.</summary>
    public int Workers { get; init; } = Math.Min(Environment.ProcessorCount, MostWorkers);

    public UncertaintyAnalysis Run(IProgress<Fraction>? progress, CancellationToken cancellation)
    {
        var workload = new Workload(inventory, options.Draws);
        var findings = new List<Finding>();
        var trends = TrendTargets.Of(inventory, options, findings);
        var remarks = new Remarks(inventory.Settings.Uncertainty, workload.Draws);
        var figures = new List<UncertainFigure>();
        var partsDone = 0;
        foreach (var batch in workload.Batches())
        {
            var parts = workload.PartsOf(batch);
            void Report(double ofBatch) =>
                progress?.Report(Fraction.FromRatio((partsDone + (ofBatch * parts)) / workload.Parts));

            List<Target> targets = [.. CellsOf(batch), .. trends.Where(trend => batch.Contains(trend.Pollutant))];
            figures.AddRange(Analyse(targets, workload.Draws, remarks, Report, cancellation));
            partsDone += parts;
        }

        figures = [.. figures.OrderBy(figure => figure.Year).ThenBy(figure => figure.Pollutant.Order)];
        findings.AddRange(remarks.Findings(figures));
        return new UncertaintyAnalysis(workload.Draws, options.Seed)
        {
            Cells = figures.FindAll(figure => !figure.IsTrend),
            Trends = figures.FindAll(figure => figure.IsTrend),
            // Which acknowledgements are unused is said with the findings of the whole run.
            Findings = FindingList.Finish(findings, inventory.Settings.Review, Work.None),
        };
    }

    private List<UncertainFigure> Analyse(
        List<Target> targets,
        int draws,
        Remarks remarks,
        Action<double> progress,
        CancellationToken cancellation
    )
    {
        var graph = new Graph(inventory.Settings.Uncertainty);
        var results = new int[targets.Count];
        for (var i = 0; i < results.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            results[i] = graph.Add(targets[i].Term);
        }

        var simulation = new Simulation(new Schedule(graph, results, options.Seed), draws, Workers);
        var sampled = simulation.Run(progress, cancellation);

        var propagation = new Propagation(graph, simulation.OftenDividesByZero);
        var figures = new List<UncertainFigure>(results.Length);
        for (var i = 0; i < results.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            figures.Add(remarks.Describe(targets[i], propagation.Of(results[i]), sampled[i]));
        }

        return figures;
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
