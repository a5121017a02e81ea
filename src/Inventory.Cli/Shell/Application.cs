using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using Inventory.Cli.Commands;
using Inventory.Formats;
using Inventory.Formats.OutputFolders;
using Inventory.Tables.Files;
using Inventory.Text;

namespace Inventory.Cli.Shell;

/// <summary>Parses a command line, runs its command and gives the exit code.</summary>
internal static class Application
{
    public static int Run(string[] args, Terminal terminal)
    {
        var format = Choices.OneOf("--format", "How to print the result. Default: table.", "table", "csv", "json");
        var (help, version) = (
            new HelpOption("--help", "-h"),
            new Option<bool>("--version") { Description = "Show the version." }
        );
        help.Action = new ExamplesHelp(new HelpAction { MaxWidth = 120 });
        format.Recursive = true;
        var root = new Command(
            "inventory",
            "Air emissions of copper production (NFR 2.C.7.a): "
                + "from production figures and plant reports to the submission tables."
        )
        {
            format,
            help,
            version,
        };
        foreach (var command in CommandList.Create())
        {
            root.Add(command);
        }

        var parsed = root.Parse(
            args.Length == 0 ? ["--help"] : args,
            new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false }
        );
        var chosen = parsed.Errors.Count > 0 ? null : parsed.GetValue(format);
        using var run = new Run(
            parsed,
            terminal,
            chosen switch
            {
                "csv" => OutputFormat.Csv,
                "json" => OutputFormat.Json,
                _ => OutputFormat.Table,
            }
        );
        return (int)Guarded(run, terminal, () =>
        {
            if (parsed.Action is ExamplesHelp)
            {
                return (Exit)
                    parsed.Invoke(new InvocationConfiguration { Output = terminal.Output, Error = terminal.Error });
            }

            if (parsed.GetResult(version) is { Implicit: false })
            {
                run.Say(Product.Version);
                return Exit.Done;
            }

            var misplaced = MisplacedOption.Find(parsed, args);
            return misplaced is null && parsed is { Errors.Count: 0, CommandResult.Command: Verb verb }
                ? verb.Execute(run)
                : Misused(run, parsed, misplaced);
        });
    }

    private static Exit Guarded(Run run, Terminal terminal, Func<Exit> work)
    {
        try
        {
            var exit = work();
            terminal.Output.Flush();
            return exit;
        }
        catch (RefusedFileException refused)
        {
            return run.Refuse(refused.Message);
        }
        catch (OperationCanceledException)
        {
            run.Tell("Stopped. Nothing was written.");
            return Exit.Interrupted;
        }
        catch (OutOfMemoryException)
        {
            return run.Refuse(
                "There is not enough memory for this input. "
                    + "Close other programs, raise the limit, or compile fewer years at a time."
            );
        }
        catch (Exception failure) when (failure is IOException || WriteFaults.IsTooLarge(failure))
        {
            // Standard output may be what failed, so it is not flushed again.
            terminal.Error.Write($"error: Reading or printing failed: {failure.Message}\n");
            return Exit.Refused;
        }
    }

    private static Exit Misused(Run run, ParseResult parsed, MisplacedOption? misplaced)
    {
        foreach (var message in Complaints(parsed, misplaced))
        {
            run.Refuse(message);
        }

        run.Tell($"See '{Path(parsed.CommandResult)} --help'.");
        return Exit.Refused;
    }

    private static IEnumerable<string> Complaints(ParseResult parsed, MisplacedOption? misplaced)
    {
        if (misplaced is { ValueOf: { } option, Word: var word })
        {
            return
            [
                $"{option} needs a value, but {Prose.Quote(word)} follows it. Give the value. "
                    + $"If that is the value, write {option}={word}.",
            ];
        }

        var command = parsed.CommandResult.Command;
        var commands = command.Subcommands.Select(inner => inner.Name).ToList();
        // A misspelt command leaves its options unknown too, so it is named first.
        var unmatched = parsed.UnmatchedTokens.ElementAtOrDefault(0);
        if ((command is Verb ? misplaced?.Word ?? unmatched : unmatched) is { } unknown)
        {
            List<string> known = [.. commands, .. command.Options.Select(its => its.Name), "--format", "--help"];
            return
            [
                $"{Prose.Quote(unknown)} is not a command, an option or an argument here."
                    + Names.Suggestion(unknown, known),
            ];
        }

        return command is Verb
            ? parsed.Errors.Select(error => error.Message).Distinct()
            : [$"Name a command: {Prose.List(commands, "or")}."];
    }

    private static string Path(CommandResult result) =>
        result.Parent is CommandResult parent ? $"{Path(parent)} {result.Command.Name}" : result.Command.Name;
}
