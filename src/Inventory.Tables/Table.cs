using Inventory.Compilation;
using Inventory.Tables.Accounts;
using Inventory.Tables.Cursors;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Readings;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Text;

namespace Inventory.Tables;

/// <summary>
/// The one table reader. It walks the rows of data by a settled <see cref="Reading"/>, one at a time; a wide table
/// comes out long. Faults go to the log with their row and column, and reading goes on, so that one run finds them all.
/// After the last row it gives its <see cref="Account"/> of everything else that the file holds.
/// <see cref="TableValues"/> and <see cref="TableFigures"/> read typed values from the current row.
/// </summary>
internal sealed class Table : IDisposable
{
    private readonly RowWalker walker;
    private readonly RowCursor cursor;
    private readonly TableRows rows;
    private Heading? addend;
    private int errorsBefore;

    private bool isFinished;

    private Table(Reading reading, IReadOnlyDictionary<int, Column> resembling, TableLog log)
    {
        Reading = reading;
        Log = log;
        Groups = new GroupLabels(reading);
        Choice = new RowChoice(this);
        walker = new RowWalker(reading, Choice.Filter);
        cursor = walker.Cursor;
        rows = new TableRows(this, walker);
        Account = new Account(reading, walker, resembling, log);
        Titles = new Titles(reading, walker.Kinds);
        Units = new TableUnits(this);
        Conventions = new Conventions(this);

        foreach (
            var line in reading.Above.Where(line =>
                !line.Cells[0].StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            log.Skipped(TableRows.ReasonToSkip(LineKind.Note)).Add(line.Row);
        }
    }

    /// <summary>Raised after the last row, while a reader can still add to the table's warning.</summary>
    public event Action? Ending;

    public Reading Reading { get; }

    public TableLog Log { get; }

    public Account Account { get; }

    /// <summary>Which of the rows are read.</summary>
    public RowChoice Choice { get; }

    public Titles Titles { get; }

    public TableUnits Units { get; }

    public GroupLabels Groups { get; }

    public Conventions Conventions { get; }

    public InputFile File => Reading.File;

    public Header Header => Reading.Header;

    /// <summary>Which of the layouts the file has.</summary>
    public Layout Layout => Header.Layout;

    public Leftovers Leftovers => Account.Leftovers;

    public int Row => cursor.Row;

    public Source Source => new(Log.Name, Row);

    /// <inheritdoc cref="RowCursor.PrintedTexts"/>
    public IReadOnlyList<string> PrintedTexts => cursor.PrintedTexts;

    /// <summary>Whether no error has been raised on this row.</summary>
    public bool RowIsSound => Log.ErrorCount == errorsBefore;

    /// <summary>
    /// The table in the file, or null after an error in the log. With several layouts, the one that fits best is taken.
    /// </summary>
    public static Table? Open(InputFile file, Diagnostics log, params Layout[] layouts)
    {
        try
        {
            var reading = ReadingSearch.Find(file, layouts)
                ?? throw new RefusedFileException(HeaderReview.NoHeadings(file, layouts[0]));
            return Open(reading, log);
        }
        catch (RefusedFileException refused)
        {
            log.Add(refused.Error);
            return null;
        }
    }

    /// <summary>The table as a reading has it, or null after an error in the log.</summary>
    /// <exception cref="RefusedFileException">The file cannot be opened.</exception>
    public static Table? Open(Reading reading, Diagnostics log)
    {
        var resembling = UnknownColumns.Settle(reading);
        if (reading.File.Inspection is { } record)
        {
            ReadingRecord.Write(reading, record);
        }

        if (HeaderReview.Faults(reading) is [_, ..] faults)
        {
            faults.ForEach(log.Add);
            return null;
        }

        var own = new TableLog(log, reading.Name);
        foreach (var (column, heading) in reading.Header.Columns.Where(pair => pair.Value.FoundBy == FoundBy.Values))
        {
            own.Finding(
                FindingKind.ColumnByValues,
                Severity.Warning,
                "a column known by its values",
                $"the column {Prose.Quote(heading.Text)} is read as '{column.Name}', going by its values. "
                    + "Name it so, or remove it if that is wrong."
            );
        }

        return new Table(reading, resembling, own);
    }

    /// <summary>Moves to the next row of data. After the last, it hands the file's findings to the log.</summary>
    public bool Read()
    {
        File.Inspection?.EndRow();
        try
        {
            while (!isFinished && rows.Next())
            {
                Log.Cancellation.ThrowIfCancellationRequested();
                errorsBefore = Log.ErrorCount;
                if (Choice.TakesCurrent())
                {
                    rows.Use();
                    File.Inspection?.StartRow(Row, Texts);
                    return true;
                }
            }
        }
        catch (RefusedFileException refused)
        {
            Log.Error(refused.Error.Source.Row, null, refused.Error.Message);
        }

        Finish();
        return false;
    }

    public bool Has(Column column) => Header.Has(column);

    /// <summary>The heading over the current row's cell, or null where no cell holds the column.</summary>
    public Heading? HeadingOf(Column column)
    {
        if (addend is not null && Header.Addends.ContainsKey(column))
        {
            return addend;
        }

        return Header.IsAcross(column) ? walker.Wide.Current : Header.Columns.GetValueOrDefault(column);
    }

    /// <summary>The cleaned text of the cell in our words, or "" where the table lacks the column.</summary>
    public string Text(Column column) => Header.InOurWords(column, OwnText(column));

    /// <summary>The cleaned text at a position of the row, whatever its heading.</summary>
    public string TextAt(int index) => cursor.Text(index);

    /// <summary>
    /// Whether the cell is a sheet's number or a declared value, so that its decimal mark is beyond doubt.
    /// </summary>
    public bool IsNumber(Column column)
    {
        if (HeadingOf(column) is not { } heading || (Header.Words.Count > 0 && Text(column) != OwnText(column)))
        {
            return Has(column);
        }

        return cursor.IsNumber(heading.Index) || (Reading.Separator is null && cursor.Text(heading.Index).Length == 0);
    }

    /// <summary>What the cell's number format adds to its number or changes in it, or null.</summary>
    public ShownNumber? Shown(Column column) =>
        Reading.Separator is null
        && HeadingOf(column) is { } heading
        && cursor.Traits(heading.Index)?.Shown is { } shown
        && !File.Declared.Lists(Leftover.NumberFormats)
            ? shown
            : null;

    /// <summary>The comment that a workbook has on the cell, or null.</summary>
    public string? Comment(Column column) =>
        HeadingOf(column) is { } heading ? cursor.Traits(heading.Index)?.Comment : null;

    /// <summary>Reads each of the cells that are added up for a column, as if it were the column's only one.</summary>
    public List<T> ReadAddends<T>(Column column, Func<T> read)
    {
        var results = Header
            .Addends[column]
            .ConvertAll(heading =>
            {
                addend = heading;
                return read();
            });
        addend = null;
        return results;
    }

    /// <summary>
    /// Says that the cell is not read, which is harmless only if it is the sum of the row's other figures.
    /// </summary>
    public void ExpectSum(Column column)
    {
        if (
            HeadingOf(column) is { } heading
            && Harmless.IsFigure(cursor.Text(heading.Index))
            && !Account.Columns.IsSum(cursor, heading.Index)
        )
        {
            var text =
                $"the figure under {Prose.Quote(heading.Text)} in row {Row} is not used, "
                + "and the row's other figures do not add up to it";
            Leftovers.Add(
                Leftover.Unused(heading.Text, text) with
                {
                    WasWarnedOf = ReleasedWarnings.OfColumn(Header, heading.Text),
                }
            );
        }
    }

    public void Error(Column? column, string message)
    {
        File.Inspection?.Current?.Outcome = "refused";
        if (column is not null && Header.Constants.ContainsKey(column))
        {
            Log.Error(
                new InputError(
                    File.Declared.Source ?? File.Source,
                    null,
                    $"The {column.Name} that is set for {Log.Name} cannot be used. {message}"
                )
            );
        }
        else
        {
            Log.Error(
                Row,
                column is not null && HeadingOf(column) is { Text.Length: > 0 } heading ? heading.Text : column?.Name,
                message
            );
        }
    }

    /// <summary>Refuses the row for a fault that an earlier row's error has told of already.</summary>
    public void RefuseAgain()
    {
        File.Inspection?.Current?.Outcome = "refused";
        Log.CountUnlistedError();
    }

    /// <summary>Counts the row as skipped, for a reason such as "of releases to water".</summary>
    public void Skip(string reason, Severity severity = Severity.Note)
    {
        File.Inspection?.Current?.Outcome = $"skipped, like all rows {reason}";
        Log.Skipped(reason, severity).Add(Row);
    }

    public void Dispose() => walker.Dispose();

    private string OwnText(Column column)
    {
        if (HeadingOf(column) is not { } heading)
        {
            return Header.Constants.GetValueOrDefault(column, "");
        }

        if (Header.Spread is { } spread && column != spread.Value && Header.IsAcross(column))
        {
            return column == spread.Key ? heading.Name : heading.Group ?? "";
        }

        var text = column.Holds == Holds.Amount ? cursor.Text(heading.Index) : cursor.MergedText(heading.Index);
        return LineKinds.StartsWithMark(text) ? WithoutMark(text) : text;
    }

    private string WithoutMark(string text)
    {
        if (
            LineKinds.WithoutMark(text) is not { Length: > 0 } rest
            || cursor.Texts().FirstOrDefault(cell => cell.Length > 0) != text
        )
        {
            return text;
        }

        Log.Count(
                FindingKind.FlaggedFigure,
                Severity.Note,
                "figures with a flag",
                "a row starts with a footnote's mark. It is used as it stands."
            )
            .Add(Row);
        return rest;
    }

    private OrderedDictionary<string, string> Texts() =>
        new(
            Layout
                .Columns.Where(Has)
                .DistinctBy(column => column.OurName)
                .Select(column => KeyValuePair.Create(column.OurName, Text(column)))
        );

    private void Finish()
    {
        if (isFinished)
        {
            return;
        }

        isFinished = true;
        if (cursor.GuessedEncodingAt is { } row)
        {
            Log.Finding(
                FindingKind.Encoding,
                Severity.Note,
                "text that is not Unicode",
                $"row {row} is not UTF-8, and was read as windows-1252. "
                    + $"If names look wrong: {Remedies.Setting(File, "encoding", "windows-1250")}"
            );
        }

        Ending?.Invoke();
        Choice.Close();
        Units.InTitles.Close();
        Log.Close(Account.Close(Choice.Filter));
    }
}
