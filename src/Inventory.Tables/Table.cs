using Inventory.Compilation;
using Inventory.Tables.Cursors;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Tables.Readings;
using Inventory.Text;

namespace Inventory.Tables;

/// <summary>Whether a cell's text is one that a reader wants.</summary>
internal delegate bool TextFilter(ReadOnlySpan<char> text);

/// <summary>
/// The one table reader. It finds a table in a text file or a workbook and walks its rows of data, one at a time; a wide table
/// comes out long. Faults go to the log with their row and column, and reading goes on, so that one run finds them all.
/// <see cref="TableValues"/> and <see cref="TableFigures"/> read typed values from the current row.
/// </summary>
internal sealed class Table : IDisposable
{
    private readonly TableStart start;
    private readonly RowCursor cursor;
    private readonly RowKinds kinds;
    private readonly WideHeadings wide;
    private readonly int[] unheaded;
    private readonly int width;
    private (int[] Indexes, TextFilter Keep, TableLog.Tally Dropped)? filter;
    private int lastData;
    private int errorsBefore;
    private bool isFirst = true;

    private Table(InputFile file, TableStart start, TableLog log)
    {
        this.start = start;
        (File, Log) = (file, log);
        cursor = Reopen();
        kinds = new RowKinds(Header);
        width = Array.FindLastIndex(Header.Cells, text => text.Length > 0) + 1;
        unheaded = Layout.IsExport
            ? []
            :
            [
                .. Enumerable
                    .Range(0, width)
                    .SkipWhile(i => Header.Cells[i].Length == 0)
                    .Where(i =>
                        Header.Cells[i].Length == 0 && Header.Columns.Values.All(heading => heading.Index != i)
                    ),
            ];
        (Titles, Units, Conventions, Groups, wide) = (
            new Titles(start),
            new TableUnits(this),
            new Conventions(this),
            new GroupLabels(this),
            new WideHeadings(Header)
        );
        wide.ReviewGroups(Titles, log);
        start
            .Above.FindAll(row => !row.Cells[0].StartsWith("sep=", StringComparison.OrdinalIgnoreCase))
            .ForEach(row => log.Skipped(RowKinds.Notes).Add(row.Row));
    }

    public InputFile File { get; }

    public TableLog Log { get; }

    public Header Header => start.Header;

    /// <summary>Which of the layouts the file has.</summary>
    public Layout Layout => Header.Layout;

    public Titles Titles { get; }

    public TableUnits Units { get; }

    public GroupLabels Groups { get; }

    public Conventions Conventions { get; }

    /// <summary>The name of the sheet, or null for a text file.</summary>
    public string? SheetName => start.Sheet;

    public char? Separator => cursor.Separator;

    public int Row => cursor.Row;

    public Source Source => new(Log.Name, Row);

    /// <summary>Whether no error has been raised on this row.</summary>
    public bool RowIsSound => Log.ErrorCount == errorsBefore;

    /// <summary>The table in the file, or null after an error in the log. With several layouts, the one that fits best is taken.</summary>
    public static Table? Open(InputFile file, Diagnostics log, params Layout[] layouts)
    {
        try
        {
            var start = TableStart.Find(file, layouts)
                ?? throw file.Refuse(
                    $"No headings were found in the first {Limits.HeadingRows} rows. {HeaderReview.Needs(layouts[0])}"
                );
            var own = new TableLog(log, start.Sheet is { } sheet ? $"{file.Name} [{sheet}]" : file.Name);
            return HeaderReview.Check(start, own) ? new Table(file, start, own) : null;
        }
        catch (RefusedFileException refused)
        {
            log.Add(refused.Error);
            return null;
        }
    }

    /// <summary>Text that has no headings, and whose fields stand in the order of the layout's required columns.</summary>
    /// <exception cref="RefusedFileException">The file cannot be opened.</exception>
    public static Table OpenWithoutHeadings(InputFile file, Diagnostics log, Layout layout, char separator)
    {
        var header = Header.Match(layout, 0, [.. layout.Required.Select(column => column.Name)]);
        return new Table(
            file,
            new TableStart(header, [], () => new TextCursor(file, separator)),
            new TableLog(log, file.Name)
        );
    }

    /// <summary>Passes over the rows whose cell is not wanted, cheaply and without looking for faults in them. They are counted.</summary>
    public void Keep(Column column, TextFilter keep, string reason) => Keep([column], keep, reason);

    /// <summary>Likewise, where a wanted text in any of several columns keeps the row.</summary>
    public void Keep(IEnumerable<Column> columns, TextFilter keep, string reason) =>
        filter = (
            [.. columns.Where(Header.Columns.ContainsKey).Select(column => Header.Columns[column].Index)],
            keep,
            Log.Skipped(reason)
        );

    /// <summary>Moves to the next row of data.</summary>
    public bool Read()
    {
        try
        {
            while (!wide.Next(cursor))
            {
                if (!cursor.Read())
                {
                    return false;
                }

                errorsBefore = Log.ErrorCount;
                if (IsData())
                {
                    wide.StartRow();
                    if (Header.Spread is null)
                    {
                        return true;
                    }
                }
            }

            errorsBefore = Log.ErrorCount;
            return true;
        }
        catch (RefusedFileException refused)
        {
            Log.Error(refused.Error.Source.Row, null, refused.Error.Message);
            return false;
        }
    }

    public bool Has(Column column) => Header.Has(column);

    /// <summary>The heading over the current row's cell, or null where the table lacks the column.</summary>
    public Heading? HeadingOf(Column column) =>
        Header.Spread is { } spread && (column == spread.Key || column == spread.Value)
            ? wide.Current
            : Header.Columns.GetValueOrDefault(column);

    /// <summary>The cleaned text of the cell, or "" where the table lacks the column.</summary>
    public string Text(Column column) =>
        HeadingOf(column) is not { } heading ? ""
        : column == Header.Spread?.Key ? heading.Name
        : column.Holds == Holds.Amount ? cursor.Text(heading.Index)
        : cursor.MergedText(heading.Index);

    /// <summary>The cleaned text at a position of the row, whatever its heading.</summary>
    public string TextAt(int index) => cursor.Text(index);

    /// <summary>Whether a sheet holds the cell as a number.</summary>
    public bool IsNumber(Column column) =>
        HeadingOf(column) is { } heading
        && (cursor.IsNumber(heading.Index) || (Separator is null && cursor.Text(heading.Index).Length == 0));

    public void Error(Column? column, string message) =>
        Log.Error(
            Row,
            column is null ? null
                : HeadingOf(column) is { Text.Length: > 0 } heading ? heading.Text
                : column.Name,
            message
        );

    /// <summary>Counts the row as skipped, for a reason such as "of releases to water".</summary>
    public void Skip(string reason, Severity severity = Severity.Note) => Log.Skipped(reason, severity).Add(Row);

    /// <summary>Another cursor on the same table, on its headings.</summary>
    public RowCursor Reopen() => start.AtHeadings();

    public void Dispose()
    {
        if (cursor.GuessedEncodingAt is { } row)
        {
            Log.Finding(
                FindingKind.Encoding,
                Severity.Note,
                "text that is not Unicode",
                $"row {row} is not UTF-8, and was read as windows-1252. If names look wrong: {Remedies.Setting(File, "encoding", "windows-1250")}"
            );
        }

        Units.InTitles.Close();
        Log.Close();
        cursor.Dispose();
    }

    private bool IsData()
    {
        if (filter is var (indexes, keep, dropped) && !IsKept(indexes, keep))
        {
            if (!cursor.Peek(0).IsEmpty || Array.Exists(cursor.Texts(), text => text.Length > 0))
            {
                dropped.Add(Row);
            }

            return false;
        }

        var reason = kinds.NotData(cursor)
            ?? (!isFirst && wide.Renew(cursor, followsData: Row == lastData + 1) ? RowKinds.Headings : null);
        lastData = reason is null ? Row : lastData;
        if (reason != "" && isFirst)
        {
            isFirst = false;
            if (kinds.IsUnits(cursor))
            {
                Units.UnderHeadings = cursor.Texts();
                return false;
            }
        }

        Titles.Pass(cursor, reason);
        if (reason is { Length: > 0 })
        {
            Skip(reason);
        }

        return reason is null && Fits();
    }

    private bool IsKept(int[] indexes, TextFilter keep)
    {
        foreach (var index in indexes)
        {
            if (keep(Separator is null ? cursor.MergedText(index) : cursor.Peek(index)))
            {
                return true;
            }
        }

        // In a row with too many or too few fields, the wanted text may have slid into another column.
        for (var i = 0; Separator is not null && cursor.Count != Header.Cells.Length && i < cursor.Count; i++)
        {
            if (keep(cursor.Peek(i)))
            {
                return true;
            }
        }

        // A row of units has no id, but concerns the rows that do.
        return isFirst && cursor.Row == Header.Row + 1 && kinds.IsUnits(cursor);
    }

    private bool Fits()
    {
        foreach (var i in unheaded)
        {
            PassOver(i);
        }

        for (var i = width; i < cursor.Count; i++)
        {
            if (Separator is null)
            {
                PassOver(i);
            }
            else if (cursor.Text(i) is { Length: > 0 } extra)
            {
                Error(
                    null,
                    $"The row has more fields than there are headings ({Prose.Quote(extra)} is left over). Put quotes around any field that holds the separator, as a decimal comma may."
                );
                return false;
            }
        }

        return true;
    }

    // A figure may belong under a heading that is merged over several columns. Words are remarks.
    private void PassOver(int index)
    {
        if (cursor.Text(index) is { Length: > 0 } text)
        {
            (
                NumberText.Parse(text) is { Suffix: "" }
                    ? Log.Count(
                        FindingKind.UnusedColumn,
                        Severity.Warning,
                        "figures without a heading",
                        "figures that have no heading went unused. Give each column a heading of its own, or each figure a row."
                    )
                    : Log.Count(
                        FindingKind.UnusedColumn,
                        Severity.Note,
                        "columns that are not used",
                        "cells that have no heading went unused."
                    )
            ).Add(Row);
        }
    }
}
