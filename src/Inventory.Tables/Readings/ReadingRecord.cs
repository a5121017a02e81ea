using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Text;

namespace Inventory.Tables.Readings;

/// <summary>Puts what a <see cref="Reading"/> has settled, and why, into an inspection's record.</summary>
internal static class ReadingRecord
{
    public static void Write(Reading reading, Inspection record)
    {
        var header = reading.Header;
        if (reading.Sheet is { } sheet)
        {
            record.Decide("sheet", sheet, Why(reading.SheetReason));
        }
        else
        {
            WriteEncoding(reading, record);
            record.Decide("separator", NameOf(reading.Separator), "the headings fit best with it");
        }

        record.Decide("heading row", Numbers.Format(header.Row), WhyThisRow(reading));
        WriteColumns(header, record);
    }

    private static void WriteColumns(Header header, Inspection record)
    {
        var downwards = header.Used.Where(used => !header.IsAcross(used.Column));
        foreach (var (column, heading) in downwards.OrderBy(used => used.Heading.Index))
        {
            var reason = header.Addends.ContainsKey(column)
                ? "it is declared, and added to the others"
                : Why(heading.FoundBy);
            record.Decide($"column {column.OurName}", Prose.Quote(header.NameAt(heading.Index)), reason);
        }

        if (header.Spread is { } spread)
        {
            var headings = Prose.List(header.Across.Select(heading => Prose.Quote(heading.Text)), most: 6);
            record.Decide(
                $"column {spread.Key.Name}",
                headings,
                $"these headings are its values, and the {spread.Value.Name} stands under them"
            );
        }

        foreach (var (column, value) in header.Constants)
        {
            record.Decide($"column {column.OurName}", $"{Prose.Quote(value)} in every row", "it is declared");
        }

        foreach (var column in header.Missing)
        {
            record.Decide($"column {column.OurName}", "missing", "no heading has one of our names for it");
        }
    }

    private static void WriteEncoding(Reading reading, Inspection record)
    {
        var (encoding, isMarked) = TextEncodings.Of(reading.File);
        var (name, reason) = reading.File.Options.Encoding switch
        {
            _ when isMarked => (encoding.WebName, "the file's first bytes show it"),
            not null => (encoding.WebName, "it is set"),
            _ when IsGuessed(reading) => (
                TextEncodings.Western.WebName,
                "it is not UTF-8. If letters look wrong, set encoding"
            ),
            _ => (encoding.WebName, "it is the usual one"),
        };
        record.Decide("encoding", name, reason);
    }

    private static bool IsGuessed(Reading reading)
    {
        using var cursor = reading.Open();
        try
        {
            while (cursor.GuessedEncodingAt is null && cursor.Read() && cursor.Row <= Inspection.MostRows)
            {
                cursor.Texts();
            }
        }
        catch (RefusedFileException)
        {
            // Reading meets the fault again, and reports it.
        }

        return cursor.GuessedEncodingAt is not null;
    }

    private static string NameOf(char? separator) =>
        separator switch
        {
            ',' => "comma",
            ';' => "semicolon",
            '\t' => "tab",
            _ => $"'{separator}'",
        };

    private static string WhyThisRow(Reading reading) =>
        reading switch
        {
            { Declared.HeaderRow: not null } => "it is declared",
            { IsComplete: true } => "it has the most headings of the table, and all that are needed",
            _ => "it looks most like a row of headings",
        };

    private static string Why(SheetReason reason) =>
        reason switch
        {
            SheetReason.OnlySheet => "it is the only sheet",
            SheetReason.Declared => "it is declared",
            SheetReason.OnlyOneThatFits => "no other visible sheet has the table's headings",
            SheetReason.HasTablesName => "it has the table's name and headings",
            _ => "it comes nearest to the table",
        };

    private static string Why(FoundBy way) =>
        way switch
        {
            FoundBy.Declaration => "it is declared",
            FoundBy.Values => "its values can be nothing else",
            FoundBy.Position => "it labels the rows of a wide table",
            _ => "the heading is one of our names for it",
        };
}
