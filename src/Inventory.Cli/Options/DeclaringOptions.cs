using System.CommandLine;
using System.CommandLine.Parsing;
using Inventory.Cli.Shell;
using Inventory.Text;
using Inventory.Workflow;

namespace Inventory.Cli.Options;

/// <summary>The options that declare a single file's layout, as a <c>[[source]]</c> does in a project.</summary>
internal sealed class DeclaringOptions
{
    private readonly Option<string[]> columns = PairsOption(
        "--column",
        "OURS=THEIRS",
        "The file's heading for one of our columns. Given twice for one column, the figures are added up."
    );
    private readonly Option<string[]> set = PairsOption("--set", "OURS=VALUE", "One value of a column for every row.");
    private readonly Option<string[]> where = PairsOption(
        "--where",
        "HEADING=VALUE",
        "Read only the rows with this value. Given twice for one heading, either value counts."
    );
    private readonly Option<int?> headerRow = Choices.Whole(
        "--header-row",
        "N",
        "The row that has the headings.",
        least: 1,
        most: 100_000_000
    );
    private readonly Option<string[]> ignore = new("--ignore")
    {
        Description = "A heading, sheet or text that is not to be used. \"*\" is all that is not used.",
        HelpName = "TEXT",
    };

    /// <summary>Adds the options to a command.</summary>
    public DeclaringOptions(Command command)
    {
        set.Validators.Add(RefuseSecondValue);
        command.Add(columns);
        command.Add(set);
        command.Add(where);
        command.Add(headerRow);
        command.Add(ignore);
    }

    public FileReading From(Run run) =>
        new()
        {
            Columns = Pairs(run.Get(columns)),
            Set = Pairs(run.Get(set)).DistinctBy(pair => pair.Name).ToDictionary(),
            Where = Pairs(run.Get(where)),
            HeaderRow = run.Get(headerRow),
            Ignore = run.Get(ignore) ?? [],
        };

    private static bool IsPair(string text) => text.IndexOf('=') > 0;

    private static List<(string Name, string Value)> Pairs(IEnumerable<string>? texts) =>
        [.. (texts ?? []).Where(IsPair).Select(text => text.Split('=', 2)).Select(parts => (parts[0], parts[1]))];

    private static Option<string[]> PairsOption(string name, string placeholder, string description)
    {
        var option = new Option<string[]>(name) { Description = description, HelpName = placeholder };
        option.Validators.Add(result =>
        {
            if (result.Tokens.FirstOrDefault(token => !IsPair(token.Value)) is { } odd)
            {
                result.AddError(
                    $"{name} cannot be {Prose.Quote(odd.Value)}. Write {placeholder}, in quotes if it has a space."
                );
            }
        });
        return option;
    }

    private static void RefuseSecondValue(OptionResult result)
    {
        var given = FileReading.ByName(Pairs(result.Tokens.Select(token => token.Value)));
        if (given.Find(column => column.Values.Count > 1) is { } repeated)
        {
            result.AddError($"{result.Option.Name} gives {Prose.Quote(repeated.Name)} more than one value. Keep one.");
        }
    }
}
