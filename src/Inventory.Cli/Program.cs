using Inventory.Cli.Shell;
using Inventory.Formats.Output;

// Findings name µg and Nm³, whatever the locale says.
if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
{
    Console.OutputEncoding = CsvOutput.Encoding;
}

var output = new StreamWriter(Console.OpenStandardOutput(), CsvOutput.Encoding, 1 << 16);
var error = new StreamWriter(Console.OpenStandardError(), CsvOutput.Encoding) { AutoFlush = true };
using var interrupt = new Interrupt();
return Application.Run(args, new Terminal(output, error, () => !Console.IsErrorRedirected, interrupt.Watch));
