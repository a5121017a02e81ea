using Inventory.Tables.Cursors;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Tables;

/// <summary>Reads words, years and dates from a table's current row. A fault raises an error on the row, and gives null.</summary>
internal static class TableValues
{
    /// <summary>The text, or null where the cell is empty or says that there is nothing ("-", "none", "n/a", "NA").</summary>
    public static string? Optional(this Table table, Column column)
    {
        var text = table.Text(column);
        if (FailedCells.Fault(text) is { } fault)
        {
            table.Error(column, fault);
            return null;
        }

        return CellText.IsBlank(text) || text is "NA" or "NaN" or "nan" ? null : text;
    }

    public static string? Required(this Table table, Column column)
    {
        var errors = table.Log.ErrorCount;
        var text = table.Optional(column) ?? (table.Text(column).Length == 0 ? table.Groups.Above(column) : null);
        if (text is null && errors == table.Log.ErrorCount)
        {
            table.Error(column, $"The {column.Name} is missing. Give it in every row.");
        }

        return text;
    }

    public static int? Year(this Table table, Column column, bool required = true) =>
        table.Parse(column, required, YearText.Parse, text =>
            $"{Prose.Quote(text)} is not a year from {YearText.First} to {YearText.Last}. Write one year, with four digits."
        );

    public static Moment? Date(this Table table, Column column, bool required = true) =>
        table.Parse(column, required, DateText.Parse, text =>
            $"{Prose.Quote(text)} is not a date. Write it as 2024-01-31, or as 2024-01-31 14:30."
        )
            is { } date
            ? table.Conventions.Settle(column, table.Text(column), date)
            : null;

    public static Pollutant? Pollutant(this Table table, Column column)
    {
        var text = table.Required(column);
        var pollutant = text is null ? null : Inventory.Pollutant.Find(text);
        if (text is not null && pollutant is null)
        {
            table.Error(column, PollutantNames.Unknown(text));
        }

        return pollutant;
    }

    /// <summary>A yes or a no. An empty cell is a no.</summary>
    public static bool Truth(this Table table, Column column) =>
        table.Parse(column, required: false, ParseTruth, text =>
            $"{Prose.Quote(text)} is neither yes nor no. Write true or false."
        ) ?? false;

    public static bool? ParseTruth(string text) =>
        Names.Key(text) switch
        {
            "true"
            or "yes"
            or "y"
            or "1"
            or "1.0"
            or "x"
            or "c"
            or "confidential"
            or "wahr"
            or "vrai"
            or "ja"
            or "oui" => true,
            "false" or "no" or "n" or "0" or "0.0" or "public" or "falsch" or "faux" or "nein" or "non" => false,
            _ => null,
        };

    /// <summary>The choice that has a text among its spellings, or null.</summary>
    public static T? Choose<T>(string text, IReadOnlyList<(string Words, T Value)> choices)
        where T : struct =>
        choices
            .Where(choice => choice.Words.Split('|').Any(word => Names.Key(word) == Names.Key(text)))
            .Select(choice => (T?)choice.Value)
            .FirstOrDefault();

    /// <summary>One of a few words. Each choice lists its spellings, parted by |, with its own name first.</summary>
    public static T? Choice<T>(
        this Table table,
        Column column,
        IReadOnlyList<(string Words, T Value)> choices,
        bool required = true
    )
        where T : struct
    {
        IEnumerable<string> Own() => choices.Select(choice => choice.Words.Split('|')[0]);
        return table.Parse(
            column,
            required,
            text => Choose(text, choices),
            text =>
                $"{Prose.Quote(text)} is not a known {column.Name}.{Names.Suggestion(text, Own())} Use {Prose.List(Own(), "or")}."
        );
    }

    private static T? Parse<T>(
        this Table table,
        Column column,
        bool required,
        Func<string, T?> parse,
        Func<string, string> fault
    )
        where T : struct
    {
        var text = required ? table.Required(column) : table.Optional(column);
        var value = text is null ? null : parse(text);
        if (text is not null && value is null)
        {
            table.Error(column, fault(text));
        }

        return value;
    }
}
