using System.Runtime.InteropServices;
using Inventory.Cli.Shell;
using Inventory.Formats.Output;

// Findings name µg and Nm³, whatever the locale says.
if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
{
    Console.OutputEncoding = CsvOutput.Encoding;
}

var output = new StreamWriter(Console.OpenStandardOutput(), CsvOutput.Encoding, 1 << 16);
var error = new StreamWriter(Console.OpenStandardError(), CsvOutput.Encoding) { AutoFlush = true };

// At a limit on file sizes SIGXFSZ would end the process without a word. Ignored, it lets the write fail and be
// explained.
var fileSizeLimit = OperatingSystem.IsWindows()
    ? null
    : PosixSignalRegistration.Create((PosixSignal)25, signal => signal.Cancel = true);
using var interrupt = new Interrupt();
var exit = Application.Run(args, new Terminal(output, error, () => !Console.IsErrorRedirected, interrupt.Watch));

// It is not disposed, since its handler runs on another thread and may still be to come.
GC.KeepAlive(fileSizeLimit);
return exit;
