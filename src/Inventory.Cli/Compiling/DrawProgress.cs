using System.Diagnostics;
using Inventory.Cli.Shell;

namespace Inventory.Cli.Compiling;

/// <summary>
/// Shows how far Monte Carlo is: in place on a terminal once a second has passed, and as a line for each tenth in the
/// log of a long run.
/// </summary>
/// <param name="run">The command.</param>
/// <param name="isLong">
/// Whether the run is large. That and not the clock decides for a log, which is then the same each time.
/// </param>
internal sealed class DrawProgress(Run run, bool isLong) : IProgress<Fraction>, IDisposable
{
    private readonly bool isWatched = run.IsWatched;
    private readonly long started = Stopwatch.GetTimestamp();
    private int shown = -1;

    public void Report(Fraction value)
    {
        var percent = (int)value.Percent;
        if (isWatched && percent != shown && Stopwatch.GetElapsedTime(started).TotalSeconds >= 1)
        {
            run.Progress($"Monte Carlo: {shown = percent} % done. Ctrl-C stops it.");
        }

        while (!isWatched && isLong && shown < percent / 10)
        {
            run.Tell($"Monte Carlo: {++shown * 10} % done.");
        }
    }

    public void Dispose()
    {
        if (isWatched && shown >= 0)
        {
            run.Progress("");
        }
    }
}
