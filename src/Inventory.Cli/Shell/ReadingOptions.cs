using System.CommandLine;
using System.Text;
using Inventory.Tables.Files;
using Inventory.Tables.Parsing;

namespace Inventory.Cli.Shell;

/// <summary>The options of every command that reads tables. They go before the settings under [input].</summary>
internal sealed class ReadingOptions
{
    private readonly Option<string?> mark = Choices.OneOf(
        "--decimal",
        "The decimal mark, where a file leaves it open.",
        "point",
        "comma"
    );
    private readonly Option<string?> dates = Choices.OneOf(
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

    /// <summary>Adds the options to a command.</summary>
    public ReadingOptions(Command command)
    {
        command.Add(mark);
        command.Add(dates);
        command.Add(encoding);
        command.Add(sheet);
    }

    public ReadOptions From(Run run) =>
        new()
        {
            Decimal = run.Get(mark) switch
            {
                null => null,
                "point" => DecimalMark.Point,
                _ => DecimalMark.Comma,
            },
            Dates = run.Get(dates) switch
            {
                null => null,
                "day-first" => DateOrder.DayFirst,
                _ => DateOrder.MonthFirst,
            },
            Encoding = run.Get(encoding),
            Sheet = run.Get(sheet),
        };
}
