using Inventory.Tables.Cursors;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Workbooks;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Text;

namespace Inventory.Tables.Readings;

/// <summary>Where a table starts: the separator or the sheet, and the row, that fit one of the layouts best.</summary>
/// <param name="Header">Its headings.</param>
/// <param name="Above">The rows above them.</param>
/// <param name="Open">Opens a cursor at the top of the file or sheet.</param>
internal sealed record TableStart(Header Header, List<(int Row, string[] Cells)> Above, Func<RowCursor> Open)
{
    private static readonly char[] Separators = [',', ';', '\t', '|'];

    /// <summary>The sheet's name, where the workbook has several.</summary>
    public string? Sheet { get; private init; }

    /// <summary>The visible sheets that also hold such a table, where this one was chosen for its name alone.</summary>
    public IReadOnlyList<string> OtherSheets { get; private init; } = [];

    public bool IsComplete => !Header.Missing.Any();

    // An export's headings are the more particular, so it wins a tie.
    private int Fit => (IsComplete ? 10_000 + (Header.Layout.IsExport ? 1 : 0) : 0) + (2 * Header.Score);

    /// <summary>The best start, which may lack columns, or null where no row has a known heading.</summary>
    /// <exception cref="RefusedFileException">The file cannot be read, or several sheets fit.</exception>
    public static TableStart? Find(InputFile file, IReadOnlyList<Layout> layouts) =>
        Workbook.Is(file) ? InSheets(file, layouts) : InText(file, layouts);

    /// <summary>A new cursor, on the row of headings.</summary>
    public RowCursor AtHeadings()
    {
        var cursor = Open();
        while (Header.Row > 0 && cursor.Read() && cursor.Row < Header.Row) { }

        return cursor;
    }

    private static TableStart? InText(InputFile file, IReadOnlyList<Layout> layouts)
    {
        var (best, refusal) = ((TableStart?)null, (RefusedFileException?)null);
        foreach (var separator in Candidates(file))
        {
            using var cursor = new TextCursor(file, separator);
            var start = Search(cursor, layouts, () => new TextCursor(file, separator), ref refusal);
            best = start?.Fit > (best?.Fit ?? 0) ? start : best;
        }

        return best is { IsComplete: true } || refusal is null ? best : throw refusal;
    }

    // The separator of Excel's "sep=" line, or else those that the top of the file has.
    private static char[] Candidates(InputFile file)
    {
        using var stream = TextEncodings.Open(file);
        var head = new byte[1 << 16];
        var top = System.Text.Encoding.Latin1.GetString(
            head,
            0,
            stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)
        );
        return top.TrimStart('"')
                is [
                    's'
                    or 'S',
                    'e'
                    or 'E',
                    'p'
                    or 'P',
                    '=',
                    > '\0'
                    and <= '~'
                    and not ('"' or '\r' or '\n' or ' ')
                    and var declared,
                    '\r'
                    or '\n'
                    or '"',
                    ..,
                ]
                ? [declared]
            : Array.FindAll(Separators, top.Contains) is { Length: > 0 } present ? present
            : [','];
    }

    private static TableStart? InSheets(InputFile file, IReadOnlyList<Layout> layouts)
    {
        var workbook = Workbook.Open(file);
        var (names, found, refusal) = (
            new List<string>(),
            new List<(TableStart Start, bool IsHidden)>(),
            (RefusedFileException?)null
        );
        foreach (var (index, tab) in workbook.Tabs.Index())
        {
            using var cursor = new SheetCursor(file, workbook, index, withFrame: false);
            names.Add(tab.Name);
            if (Search(cursor, layouts, () => new SheetCursor(file, workbook, index), ref refusal) is { } start)
            {
                found.Add((start with { Sheet = tab.Name }, tab.IsHidden));
            }
        }

        bool Is(string? name, string other) => name is not null && Names.Key(name) == Names.Key(other);
        if (file.Options.Sheet is { } wanted && names.Count > 1)
        {
            return names.Exists(name => Is(name, wanted))
                ? found.Find(sheet => Is(sheet.Start.Sheet, wanted)).Start
                : throw file.Refuse(
                    $"The workbook has no sheet {Prose.Quote(wanted)}. It has {Prose.List(names.Select(Prose.Quote), most: 10)}."
                );
        }

        var complete = found.FindAll(sheet => sheet.Start.IsComplete);
        complete = complete.FindAll(sheet => !sheet.IsHidden) is { Count: > 0 } visible ? visible : complete;
        if (
            complete.Count > 1
            && complete.FindAll(sheet => Is(sheet.Start.Sheet, sheet.Start.Header.Layout.Name)) is [var named]
        )
        {
            return named.Start with
            {
                OtherSheets =
                [
                    .. complete
                        .Select(sheet => sheet.Start.Sheet)
                        .OfType<string>()
                        .Where(name => name != named.Start.Sheet),
                ],
            };
        }

        return complete switch
        {
            [] => refusal is null ? found.Select(sheet => sheet.Start).MaxBy(start => start.Fit) : throw refusal,
            [var only] => names.Count > 1 ? only.Start : only.Start with { Sheet = null },
            _ => throw file.Refuse(
                $"The sheets {Prose.List(complete.Select(sheet => Prose.Quote(sheet.Start.Sheet ?? "")), most: 6)} each hold such a table. {Remedies.Setting(file, "sheet", complete[0].Start.Sheet ?? "")}"
            ),
        };
    }

    private static TableStart? Search(
        RowCursor cursor,
        IReadOnlyList<Layout> layouts,
        Func<RowCursor> open,
        ref RefusedFileException? refusal
    )
    {
        var rows = new List<(int Row, string[] Cells)>();
        TableStart? best = null;
        try
        {
            // Headings that fit may still be a line of a preamble, or the upper of two rows, so the next few rows are tried too.
            while (
                rows.Count < Limits.HeadingRows
                && !(
                    best is { IsComplete: true } && rows.Count > best.Above.Count + (best.Header.Spread is null ? 1 : 8)
                )
                && cursor.Read()
            )
            {
                var cells = cursor.Texts();
                if (Array.TrueForAll(cells, cell => cell.Length == 0))
                {
                    continue;
                }

                // R writes no heading over its row numbers.
                if (
                    cursor.Separator is not null
                    && cells is ["1", _, ..]
                    && best is { IsComplete: true } found
                    && found.Header.Row == rows[^1].Row
                    && cells.Length == found.Header.Cells.Length + 1
                    && cells[^1].Length > 0
                )
                {
                    return found with
                    {
                        Header = Header.Match(found.Header.Layout, found.Header.Row, ["", .. found.Header.Cells]),
                    };
                }

                foreach (
                    var candidate in rows.Count > 0 && Completed(cells, rows[^1].Cells) is { } both
                        ? [cells, both]
                        : new[] { cells }
                )
                {
                    var readings = Heading.Readings(candidate);
                    foreach (var layout in layouts)
                    {
                        var start = new TableStart(
                            Header.Match(layout, cursor.Row, candidate, readings),
                            [.. rows],
                            open
                        );
                        best = start.Fit > (best?.Fit ?? 0) ? start : best;
                    }
                }

                rows.Add((cursor.Row, cells));
            }
        }
        catch (RefusedFileException e)
        {
            // With the wrong separator a sound file can look broken. With the right one, reading meets the fault again.
            refusal ??= e;
        }

        return best;
    }

    // "Year" merged over two rows, beside "Production" over "primary" and "secondary". pandas puts "year" alone, under the others.
    private static string[]? Completed(string[] cells, string[] above) =>
        cells is [[var first, ..]] && char.IsLetter(first) && above.Length > 1 ? [cells[0], .. above[1..]]
        : cells.Take(above.Length).Where((cell, i) => cell.Length == 0 && above[i].Length > 0).Any()
            ? [.. cells.Select((cell, i) => cell.Length == 0 && i < above.Length ? above[i] : cell)]
        : null;
}
