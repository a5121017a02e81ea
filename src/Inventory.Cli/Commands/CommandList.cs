using System.CommandLine;

namespace Inventory.Cli.Commands;

/// <summary>The commands, in the order of the help.</summary>
internal static class CommandList
{
    public static Command[] Create() =>
    [
        new FactorsCommand(),
        new ExtractCommand(),
        new BatCommand(),
    ];
}
