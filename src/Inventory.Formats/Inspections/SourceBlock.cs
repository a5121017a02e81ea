using Inventory.Formats.Projects;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Tables.Readings;
using Inventory.Text;
using static Inventory.Tables.Accounts.SourceLines;

namespace Inventory.Formats.Inspections;

/// <summary>
/// Writes the <c>[[source]]</c> of an inspected table. What is settled stands as it is, and what is open as a comment
/// to complete.
/// </summary>
internal static class SourceBlock
{
    private const int MostWords = 12;

    /// <param name="inspected">The table.</param>
    /// <param name="errors">All that is wrong with it, for the words that need a name.</param>
    public static List<string> Lines(InspectedTable inspected, IReadOnlyList<InputError> errors)
    {
        var declared = inspected.File.Declared;
        var reading = inspected.Reading;
        List<string> lines = [.. Start(inspected.Table.Name, inspected.File.Name)];
        void AddIf(bool holds, string line) => lines.AddRange(holds ? [line] : []);

        AddIf(reading?.Sheet is not null, $"sheet = {Quote(reading?.Sheet ?? "")}");
        AddIf(reading is not null, $"header_row = {reading?.Header.Row}");
        AddIf(declared is { LastRow: not null, HasTableBelow: false }, $"last_row = {declared.LastRow}");
        AddIf(
            inspected.File.Options.Decimal is not null,
            $"decimal = {Quote(inspected.File.Options.Decimal == DecimalMark.Comma ? "comma" : "point")}"
        );
        AddIf(
            inspected.File.Options.Dates is not null,
            $"date_order = {Quote(inspected.File.Options.Dates == DateOrder.DayFirst ? "day-first" : "month-first")}"
        );
        AddIf(
            inspected.File.Options.Encoding is not null,
            $"encoding = {Quote(inspected.File.Options.Encoding?.WebName ?? "")}"
        );
        lines.AddRange(declared.Columns.Select(mapping => Entry("columns", mapping)));
        lines.AddRange(declared.Set.Select(mapping => Entry("set", mapping)));
        lines.AddRange(declared.Where.Select(mapping => Entry("where", mapping)));
        AddIf(declared.Years is not null, $"years = [{declared.Years?.First}, {declared.Years?.Last}]");
        lines.AddRange(
            declared.Words.Select(word => $"names.{Key(word.Column)}.{Quote(word.Theirs)} = {Quote(word.Ours)}")
        );
        AddIf(declared.Ignore.Count > 0, $"ignore = {List(declared.Ignore)}");

        List<string> open = reading is null ? [] : [.. OpenColumns(reading), .. OpenWords(reading, errors)];
        if (open.Count > 0)
        {
            lines.Add("# Check each line below, put the right word in place of any ?, and remove its #.");
            lines.AddRange(open.Select(line => $"# {line}"));
        }

        return lines;
    }

    private static string Key(string name) =>
        name.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '-') && name.Length > 0 ? name : Quote(name);

    private static string Entry(string key, Mapping mapping) =>
        $"{key}.{Key(mapping.Name)} = {(mapping.Values is [var only] ? Quote(only) : List(mapping.Values))}";

    // A heading is proposed where it is the only one whose values suit a column. The user has the last word.
    private static IEnumerable<string> OpenColumns(Reading reading)
    {
        var header = reading.Header;
        var unused = UnusedColumn.Of(reading).FindAll(column => column is { Values.Count: > 0, Excuse: null });
        var others = new List<string>();
        var mayHaveTechnologies = header.Layout.Spreads.Any(spread => spread.Key == CommonColumns.Technology);
        foreach (var heading in unused.Select(column => column.Heading).Where(_ => mayHaveTechnologies))
        {
            if (TitledScope.TechnologyIn(heading) is { } technology)
            {
                yield return $"names.technology.{Quote(heading)} = {Quote(technology)}    # in place of columns, "
                    + "where each technology has its own";
            }
        }

        foreach (var column in header.Layout.Columns.Where(column => !header.Has(column) && column.Keys.Count > 0))
        {
            var suited = unused.FindAll(its => Suits(column, its.Values));
            var name = column.OurName;
            if (suited is [var only] && (header.Layout.Required.Contains(column) || column.Holds == Holds.Text))
            {
                unused.Remove(only);
                yield return $"columns.{name} = {Quote(only.Heading)}";
            }
            else if (header.Layout.Required.Contains(column))
            {
                yield return $"columns.{name} = \"?\"    # or one value for every row: set.{name} = \"?\"";
            }
            else
            {
                others.Add(name);
            }
        }

        if (unused.Count == 0)
        {
            yield break;
        }

        if (others.Count > 0)
        {
            yield return $"columns.? = {Quote(unused.Count == 1 ? unused[0].Heading : "?")}    # our further columns are "
                + $"{Prose.List(others)}";
        }

        if (reading.IsComplete && reading.Declared.Ignore.Count == 0)
        {
            yield return $"ignore = {List(unused.Count > MostWords ? [Declaration.Everything] : unused.Select(column => column.Heading))} "
                + "   # only what changes no figure";
        }
    }

    private static bool Suits(Column column, List<string> values) =>
        column switch
        {
            { Holds: Holds.Year } => values.TrueForAll(text => YearText.Parse(text) is not null),
            { Holds: Holds.Date } => values.TrueForAll(text => DateText.Parse(text) is not null),
            { IsNumber: true } => values.Exists(text => Harmless.IsFigure(text) && YearText.Parse(text) is null),
            _ when column.Answers("unit") => values.TrueForAll(text => MassText.IsMeantAsMass(text.Split('/')[0])),
            _ when column.Answers("pollutant") => values.Exists(text => Pollutant.Find(text) is not null),
            _ when column.Answers("country") => values.TrueForAll(CountryScope.IsName)
                && values.Exists(text => text != "NO"),
            _ => column.IsProvenBy is { } isProof && values.Exists(text => isProof(text)),
        };

    private static IEnumerable<string> OpenWords(Reading reading, IReadOnlyList<InputError> errors)
    {
        var header = reading.Header;
        foreach (
            var column in header.Layout.Columns.Where(column =>
                column.Holds == Holds.Text && header.Columns.ContainsKey(column)
            )
        )
        {
            HashSet<int?> rows =
            [
                .. errors
                    .Where(error => error.Column == column.Name || error.Column == header.Columns[column].Text)
                    .Select(error => error.Source.Row),
            ];
            var words =
                rows.Count == 0
                    ? []
                    : ColumnScan
                        .Of(reading, column)
                        .TakeWhile(cell => cell.Row <= rows.Max())
                        .Where(cell => rows.Contains(cell.Row) && cell.Text.Length > 0);
            foreach (var word in words.Select(cell => cell.Text).Distinct().Take(MostWords))
            {
                yield return $"names.{column.OurName}.{Quote(word)} = \"?\"";
            }
        }

        var lacksUnit = errors.Any(error =>
            error.Source.Row == header.Row
            && header.Used.Any(used => used.Column.Holds == Holds.Amount && used.Heading.Text == error.Column)
        );
        if (reading.IsComplete && lacksUnit && header.Layout.Find("unit") is { } unit && !header.Has(unit))
        {
            yield return "set.unit = \"?\"";
        }
    }
}
