using Inventory.Uncertainty;

namespace Inventory.Workflow.Steps;

/// <summary>The uncertainty analysis as a stage of a build.</summary>
internal static class MonteCarlo
{
    /// <summary>Analyses the full inventory, and reports how far the draws are.</summary>
    public static UncertaintyAnalysis Analyse(
        CompiledInventory full,
        UncertaintyOptions options,
        IProgress<BuildProgress>? progress,
        CancellationToken cancellation
    )
    {
        var isLong = new Workload(full, options.Draws).IsLong;
        return UncertaintyAnalysis.Of(full, options, new StageProgress(progress, isLong), cancellation);
    }

    private sealed class StageProgress(IProgress<BuildProgress>? progress, bool isLong) : IProgress<Fraction>
    {
        public void Report(Fraction value) =>
            progress?.Report(new BuildProgress(BuildStage.Uncertainty, value) { IsLong = isLong });
    }
}
