using System.CommandLine;
using Inventory.Tables.Files;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Cli.Shell;

/// <summary>The options that declare a single file's layout, as a <c>[[source]]</c> does in a project.</summary>
internal sealed class DeclaringOptions
{
    private readonly Option<string[]> columns = Pairs(
        "--column",
        "OURS=THEIRS",
        "The file's heading for one of our columns. Given twice for one column, the figures are added up."
    );
    private readonly Option<string[]> set = Pairs(
        "--set",
        "OURS=VALUE",
        "One value of a column for every row.",
        mayRepeat: false
    );
    private readonly Option<string[]> where = Pairs(
        "--where",
        "HEADING=VALUE",
        "Read only the rows with this value. Given twice for one heading, either value counts."
    );
    private readonly Option<int?> headerRow = Choices.Whole(
        "--header-row",
        "N",
        "The row that has the headings.",
        1,
        100_000_000
    );
    private readonly Option<string[]> ignore = new("--ignore")
    {
        Description = "A heading, sheet or text that is not to be used. \"*\" is all that is not used.",
        HelpName = "TEXT",
    };

    /// <summary>Adds the options to a command.</summary>
    public DeclaringOptions(Command command)
    {
        command.Add(columns);
        command.Add(set);
        command.Add(where);
        command.Add(headerRow);
        command.Add(ignore);
    }

    public Declaration From(Run run)
    {
        var declared = new Declaration
        {
            Form = DeclaredIn.Options,
            Columns = Mappings(run.Get(columns)),
            Set = Mappings(run.Get(set)),
            Where = Mappings(run.Get(where)),
            HeaderRow = run.Get(headerRow),
            Ignore = Array.ConvertAll(run.Get(ignore) ?? [], CellText.Clean),
        };
        var isEmpty = declared is { Columns: [], Set: [], Where: [], HeaderRow: null, Ignore: [] };
        return isEmpty ? declared : declared with { Source = new Source("the command line") };
    }

    private static List<Mapping> Mappings(IEnumerable<string>? pairs) =>
        [
            .. (pairs ?? [])
                .Select(pair => pair.Split('=', 2))
                .GroupBy(
                    parts => CellText.Clean(parts[0]),
                    parts => CellText.Clean(parts[1]),
                    StringComparer.OrdinalIgnoreCase
                )
                .Select(same => new Mapping(same.Key, [.. same.Distinct()])),
        ];

    private static Option<string[]> Pairs(string name, string placeholder, string description, bool mayRepeat = true)
    {
        var option = new Option<string[]>(name) { Description = description, HelpName = placeholder };
        option.Validators.Add(result =>
        {
            var texts = result.Tokens.Select(token => token.Value).ToList();
            if (texts.Find(text => text.IndexOf('=') < 1) is { } odd)
            {
                result.AddError(
                    $"{name} cannot be {Prose.Quote(odd)}. Write {placeholder}, in quotes if it has a space."
                );
            }
            else if (!mayRepeat && Mappings(texts).Find(mapping => mapping.Values.Count > 1) is { } repeated)
            {
                result.AddError($"{name} gives {Prose.Quote(repeated.Name)} more than one value. Keep one.");
            }
        });
        return option;
    }
}
