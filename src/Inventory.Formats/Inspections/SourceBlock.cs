using Inventory.Tables.Files;
using Inventory.Tables.Parsing;
using static Inventory.Tables.Accounts.SourceLines;

namespace Inventory.Formats.Inspections;

/// <summary>
/// Writes the <c>[[source]]</c> of an inspected table. What is settled stands as it is, and what is open as a comment
/// to complete.
/// </summary>
internal static class SourceBlock
{
    /// <summary>The lines of the block, as they stand in the settings file.</summary>
    /// <param name="inspected">The table.</param>
    /// <param name="errors">All that is wrong with it, for the words that need a name.</param>
    public static List<string> Lines(InspectedTable inspected, IReadOnlyList<InputError> errors)
    {
        List<string> lines =
        [
            .. Start(inspected.Table.Name, inspected.File.Name),
            .. PlaceLines(inspected),
            .. OptionLines(inspected.File.Options),
            .. DeclaredLines(inspected.File.Declared),
        ];
        if (inspected.Reading is { } reading && SourceProposals.For(reading, errors) is [_, ..] proposals)
        {
            lines.Add("# Check each line below, put the right word in place of any ?, and remove its #.");
            lines.AddRange(proposals.Select(line => $"# {line}"));
        }

        return lines;
    }

    private static IEnumerable<string> PlaceLines(InspectedTable inspected)
    {
        if (inspected.Reading?.Sheet is { } sheet)
        {
            yield return $"sheet = {Quote(sheet)}";
        }

        if (inspected.Reading is { } reading)
        {
            yield return $"header_row = {reading.Header.Row}";
        }

        // The last row above another declared table follows from that table, and is not the user's.
        if (inspected.File.Declared is { LastRow: { } lastRow, HasTableBelow: false })
        {
            yield return $"last_row = {lastRow}";
        }
    }

    private static IEnumerable<string> OptionLines(ReadOptions options)
    {
        if (options.Decimal is { } mark)
        {
            yield return $"decimal = {Quote(mark == DecimalMark.Comma ? "comma" : "point")}";
        }

        if (options.Dates is { } order)
        {
            yield return $"date_order = {Quote(order == DateOrder.DayFirst ? "day-first" : "month-first")}";
        }

        if (options.Encoding is { } encoding)
        {
            yield return $"encoding = {Quote(encoding.WebName)}";
        }
    }

    private static List<string> DeclaredLines(Declaration declared)
    {
        List<string> lines =
        [
            .. declared.Columns.Select(mapping => Entry("columns", mapping)),
            .. declared.Set.Select(mapping => Entry("set", mapping)),
            .. declared.Where.Select(mapping => Entry("where", mapping)),
        ];
        if (declared.Years is var (first, last))
        {
            lines.Add($"years = [{first}, {last}]");
        }

        lines.AddRange(
            declared.Words.Select(word => $"names.{Key(word.Column)}.{Quote(word.Theirs)} = {Quote(word.Ours)}")
        );
        if (declared.Ignore.Count > 0)
        {
            lines.Add($"ignore = {List(declared.Ignore)}");
        }

        return lines;
    }

    private static string Entry(string setting, Mapping mapping)
    {
        var value = mapping.Values is [var only] ? Quote(only) : List(mapping.Values);
        return $"{setting}.{Key(mapping.Name)} = {value}";
    }

    private static string Key(string name)
    {
        var mayBeBare = name.Length > 0 && name.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '-');
        return mayBeBare ? name : Quote(name);
    }
}
