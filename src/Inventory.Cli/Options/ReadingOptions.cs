using System.CommandLine;
using System.Text;
using Inventory.Cli.Shell;
using Inventory.Formats.Projects;
using Inventory.Tables.Files;
using Inventory.Tables.Parsing;
using Inventory.Workflow;

namespace Inventory.Cli.Options;

/// <summary>The options of every command that reads tables. They go before the settings under [input].</summary>
internal sealed class ReadingOptions
{
    private readonly Option<string?> decimalMark = Choices.OneOf(
        "--decimal",
        "The decimal mark, where a file leaves it open.",
        "point",
        "comma"
    );
    private readonly Option<string?> dateOrder = Choices.OneOf(
        "--date-order",
        "How to read 01/02/2024, where a file leaves it open.",
        "day-first",
        "month-first"
    );
    private readonly Option<string?> sheet = new("--sheet")
    {
        Description = "The sheet, where several of a workbook hold such a table.",
        HelpName = "NAME",
    };
    private readonly Option<Encoding?> encoding = Choices.Parsed(
        "--encoding",
        "NAME",
        "The code page of text that is not Unicode. Default: windows-1252.",
        ReadOptions.FindEncoding,
        _ => "Name a code page, such as windows-1250."
    );
    private readonly DeclaringOptions? declaring;

    /// <summary>Adds the options to a command.</summary>
    /// <param name="command">The command.</param>
    /// <param name="takesOneFile">Whether it reads one file, whose layout can then be declared.</param>
    public ReadingOptions(Command command, bool takesOneFile = true)
    {
        command.Add(decimalMark);
        command.Add(dateOrder);
        command.Add(encoding);
        command.Add(sheet);
        declaring = takesOneFile ? new DeclaringOptions(command) : null;
    }

    /// <summary>What the options say about any file that the command reads.</summary>
    public ReadOptions From(Run run) => Reading(run).Options;

    /// <summary>The command's one file or folder, with all that the options say about it.</summary>
    /// <param name="run">The command.</param>
    /// <param name="path">The file or folder.</param>
    /// <param name="table">The table that the file would be in a project, if any.</param>
    public InputFile File(Run run, string path, ProjectTable? table = null) => Reading(run).At(path, table);

    private FileReading Reading(Run run) =>
        (declaring?.From(run) ?? new FileReading()) with
        {
            DecimalMark = run.Get(decimalMark) switch
            {
                "point" => DecimalMark.Point,
                "comma" => DecimalMark.Comma,
                _ => null,
            },
            DateOrder = run.Get(dateOrder) switch
            {
                "day-first" => DateOrder.DayFirst,
                "month-first" => DateOrder.MonthFirst,
                _ => null,
            },
            Encoding = run.Get(encoding),
            Sheet = run.Get(sheet),
        };
}
