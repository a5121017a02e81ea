using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Inventory.Cli.Shell;

namespace Inventory.Cli.Startup;

/// <summary>The usual help, followed by examples: a command's own, or the first of each command under it.</summary>
internal sealed class ExamplesHelp(HelpAction usual) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var output = parseResult.InvocationConfiguration.Output;
        var command = parseResult.CommandResult.Command;
        usual.Invoke(parseResult);
        output.Write("Examples:\n");
        foreach (var example in command is Verb verb ? verb.Examples : FirstExamples(command))
        {
            output.Write($"  inventory {example}\n");
        }

        output.Write("\nExit codes: 0 done; 1 a check failed; 2 bad input or usage, with nothing written.\n");
        return 0;
    }

    private static IEnumerable<string> FirstExamples(Command command) =>
        command is Verb verb ? verb.Examples.Take(1) : command.Subcommands.SelectMany(FirstExamples);
}
