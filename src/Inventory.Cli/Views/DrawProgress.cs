using System.Diagnostics;
using Inventory.Cli.Shell;
using Inventory.Workflow;

namespace Inventory.Cli.Views;

/// <summary>
/// Shows how far Monte Carlo is. A terminal gets one line that is overwritten, once a second has passed. A log gets a
/// line for each tenth of a large run: its size decides and not the clock, so that the log is the same each time.
/// </summary>
internal sealed class DrawProgress(Run run) : IProgress<BuildProgress>, IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    private readonly bool isWatched = run.IsWatched;
    private readonly long started = Stopwatch.GetTimestamp();
    private int? percentOnScreen;
    private int nextPercentInLog;

    public void Report(BuildProgress value)
    {
        if (value.Stage != BuildStage.Uncertainty)
        {
            return;
        }

        var percent = (int)value.Done.Percent;
        if (isWatched)
        {
            ShowOnScreen(percent);
        }
        else if (value.IsLong)
        {
            WriteToLog(percent);
        }
    }

    /// <summary>Clears the line on the terminal.</summary>
    public void Dispose()
    {
        if (percentOnScreen is not null)
        {
            run.Progress("");
        }
    }

    private void ShowOnScreen(int percent)
    {
        if (percent != percentOnScreen && Stopwatch.GetElapsedTime(started) >= Patience)
        {
            percentOnScreen = percent;
            run.Progress($"Monte Carlo: {percent} % done. Ctrl-C stops it.");
        }
    }

    private void WriteToLog(int percent)
    {
        for (; nextPercentInLog <= percent; nextPercentInLog += 10)
        {
            run.Tell($"Monte Carlo: {nextPercentInLog} % done.");
        }
    }
}
