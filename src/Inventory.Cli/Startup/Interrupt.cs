using System.Runtime.InteropServices;

namespace Inventory.Cli.Startup;

/// <summary>
/// Turns Ctrl-C into a cancellation, once a command asks for that. Until then, and at a second Ctrl-C, it ends the
/// process.
/// </summary>
internal sealed class Interrupt : IDisposable
{
    private readonly CancellationTokenSource source = new();
    private PosixSignalRegistration? registration;

    public CancellationToken Watch()
    {
        registration ??= PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = !source.IsCancellationRequested;
            source.Cancel();
        });
        return source.Token;
    }

    public void Dispose()
    {
        registration?.Dispose();
        source.Dispose();
    }
}
