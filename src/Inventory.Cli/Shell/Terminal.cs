namespace Inventory.Cli.Shell;

/// <summary>What a command has of the outside world, apart from files.</summary>
/// <param name="Output">For results.</param>
/// <param name="Error">For findings, progress and errors.</param>
/// <param name="IsWatched">Whether a person sees standard error as it is written.</param>
/// <param name="WatchInterrupt">Gives the token that Ctrl-C cancels from then on.</param>
internal sealed record Terminal(
    TextWriter Output,
    TextWriter Error,
    Func<bool> IsWatched,
    Func<CancellationToken> WatchInterrupt
);
