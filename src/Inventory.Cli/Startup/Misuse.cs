using System.CommandLine;
using System.CommandLine.Parsing;
using Inventory.Cli.Shell;
using Inventory.Text;

namespace Inventory.Cli.Startup;

/// <summary>A command line that cannot be run.</summary>
/// <param name="parsed">What the parser made of it.</param>
/// <param name="misplaced">An option that the parser took for something else, if there is one.</param>
internal sealed class Misuse(ParseResult parsed, MisplacedOption? misplaced)
{
    private Command Command => parsed.CommandResult.Command;

    private IEnumerable<string> Subcommands => Command.Subcommands.Select(inner => inner.Name);

    /// <summary>Says what is wrong and where the help is.</summary>
    public Exit Explain(Run run)
    {
        foreach (var complaint in Complaints())
        {
            run.Refuse(complaint);
        }

        run.Tell($"See '{FullName(parsed.CommandResult)} --help'.");
        return Exit.Refused;
    }

    private static string FullName(CommandResult result) =>
        result.Parent is CommandResult parent ? $"{FullName(parent)} {result.Command.Name}" : result.Command.Name;

    private IEnumerable<string> Complaints()
    {
        if (misplaced is { ValueOf: { } option, Word: var word })
        {
            return
            [
                $"{option} needs a value, but {Prose.Quote(word)} follows it. Give the value. "
                    + $"If that is the value, write {option}={word}.",
            ];
        }

        if (UnknownWord() is { } unknown)
        {
            List<string> known = [.. Subcommands, .. Command.Options.Select(own => own.Name), "--format", "--help"];
            return
            [
                $"{Prose.Quote(unknown)} is not a command, an option or an argument here."
                    + Names.Suggestion(unknown, known),
            ];
        }

        if (Command is Verb)
        {
            return parsed.Errors.Select(error => error.Message).Distinct();
        }

        return [$"Name a command: {Prose.List(Subcommands, "or")}."];
    }

    // A misspelt command leaves its options unknown too, so an option is blamed only once the command is known.
    private string? UnknownWord() =>
        Command is Verb && misplaced is not null ? misplaced.Word : parsed.UnmatchedTokens.ElementAtOrDefault(0);
}
