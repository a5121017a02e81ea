using Inventory.Tables.Cursors;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;

namespace Inventory.Tables.Readings;

/// <summary>What a row below the headings is.</summary>
internal enum LineKind
{
    Data,
    Empty,

    /// <summary>A title, a comment or a footnote.</summary>
    Note,

    /// <summary>The headings once more, perhaps in another order or with further years.</summary>
    Headings,

    /// <summary>The headings of another table, which cannot be read by the present ones.</summary>
    OtherHeadings,
    Units,
    Sum,

    /// <summary>An average, an extreme or a limit.</summary>
    Summary,

    /// <summary>Data that the declaration's <c>where</c> sets aside.</summary>
    SetAside,

    /// <summary>Data that the reader has no use for, such as another plant's.</summary>
    Unwanted,

    /// <summary>
    /// Data that <c>where</c> sets aside for an empty cell, or for one that is nearly what it asks for.
    /// </summary>
    Doubtful,
}

/// <summary>Tells the rows of data from the titles, sums and footnotes among them, each by itself.</summary>
internal sealed class LineKinds
{
    private readonly Header header;
    private readonly Column?[] columns;
    private readonly int[] figures;
    private readonly int[] required;
    private readonly int[] keys;

    public LineKinds(Header header)
    {
        this.header = header;
        List<UsedHeading> used = [.. header.Used];
        columns = new Column?[used.Select(its => its.Heading.Index + 1).Append(header.Cells.Length).Max()];
        used.ForEach(its => columns[its.Heading.Index] = its.Column);

        figures = Positions(column => column.Holds != Holds.Text);
        keys = Positions(column => column.HoldsKeys);
        required =
        [
            .. header.Layout.Required.Where(header.Columns.ContainsKey).Select(column => header.Columns[column].Index),
        ];
    }

    /// <summary>
    /// Whether a cell for a year, a date or a number starts with a digit. Such a row is no row of headings.
    /// </summary>
    public bool HasDigits(RowCursor row)
    {
        foreach (var i in figures)
        {
            if (row.Peek(i) is [>= '0' and <= '9', ..])
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a row has a number other than a year under a heading for numbers.</summary>
    public bool HasFigure(string[] cells) =>
        Array.Exists(figures, i =>
            i < cells.Length
            && columns[i] is { IsNumber: true }
            && Harmless.IsFigure(cells[i])
            && YearText.Parse(cells[i]) is null
        );

    public LineKind Of(RowCursor row)
    {
        var at = 0;
        while (at < row.Count && row.Peek(at).IsEmpty)
        {
            at++;
        }

        if (at == row.Count)
        {
            return LineKind.Empty;
        }

        var first = row.Text(at);
        var column = at < columns.Length ? columns[at] : null;
        if (LineStarts.IsNote(first, column))
        {
            return LineStarts.StartsWithMark(first) && IsWholeRow(row) ? LineKind.Data : LineKind.Note;
        }

        if (LineStarts.IsNumbered(first) && IsAlone(row))
        {
            return LineKind.Note;
        }

        if (LineStarts.IsTotal(first) && !IsNationalTotal(row, column))
        {
            return LineKind.Sum;
        }

        if (column is not { Holds: Holds.Text } && LineStarts.IsForeignTotal(first) && LacksYear(row))
        {
            return LineKind.Sum;
        }

        // A plant may be called Max, but then its row has the other columns too.
        if (LineStarts.IsSummary(first) && (column is { Holds: Holds.Year } || LacksColumns(row)))
        {
            return LineKind.Summary;
        }

        return header.Across.Count == 0 && HasDigits(row) ? LineKind.Data : OfWords(row, first, column);
    }

    /// <summary>Whether the row gives the columns' units, as some tables do under their headings.</summary>
    public bool IsUnits(RowCursor row) =>
        !Array.Exists(figures, i => NumberText.Parse(row.Text(i)) is not null && !UnitText.LooksLikeUnit(row.Text(i)))
        && Array.Exists(figures, i =>
            columns[i] is { IsNumber: true }
            && KeyText.Parse(row.Text(i)) is null
            && UnitText.LooksLikeUnit(row.Text(i))
        );

    private static bool IsAlone(RowCursor row) => row.Texts().Count(text => text.Length > 0) == 1;

    private static bool IsFigure(string text) =>
        text is [>= '0' and <= '9', ..]
        || NumberText.Parse(text) is not null
        || KeyText.Parse(text) is not null
        || FailedCells.Fault(text) is not null;

    // "Total" is data where it stands in the column of technologies, and its row has a year.
    private bool IsNationalTotal(RowCursor row, Column? column) =>
        column is { MayBeTotal: true }
        && Array.TrueForAll(required, i => columns[i]?.Holds != Holds.Year || row.MergedText(i).Length > 0);

    private bool LacksYear(RowCursor row) =>
        Array.Exists(required, i => columns[i]?.Holds == Holds.Year && YearText.Parse(row.MergedText(i)) is null);

    private bool LacksColumns(RowCursor row) =>
        required.Count(i => row.MergedText(i).Length == 0) >= Math.Min(2, required.Length);

    private int[] Positions(Func<Column, bool> test) =>
        [.. Enumerable.Range(0, columns.Length).Where(i => columns[i] is { } column && test(column))];

    // If a row that starts with a mark has all required cells and a figure, it is data that refers to a footnote.
    private bool IsWholeRow(RowCursor row) =>
        Array.TrueForAll(required, i =>
            columns[i]?.Holds == Holds.Year
                ? YearText.Parse(LineStarts.WithoutMark(row.MergedText(i))) is not null
                : row.MergedText(i).Length > 0
        )
        && Array.Exists(figures, i =>
            columns[i] is { IsNumber: true }
            && (Harmless.IsFigure(row.Text(i)) || KeyText.Parse(row.Text(i)) is not null)
        );

    private LineKind OfWords(RowCursor row, string first, Column? column)
    {
        var repeatsHeadings = Enumerable
            .Range(0, columns.Length)
            .All(i =>
                columns[i] is null
                || row.Text(i).Equals(header.Cells.ElementAtOrDefault(i), StringComparison.OrdinalIgnoreCase)
            );

        // Eurostat heads the rows' labels in a row of its own, under the years.
        var headsLabels =
            header.Labels is { } labels
            && row.Text(labels) == first
            && IsAlone(row)
            && header.Layout.Find(first) is not null;
        if (repeatsHeadings || headsLabels)
        {
            return LineKind.Headings;
        }

        var hasFigureOrKey =
            Array.Exists(figures, i => IsFigure(row.Text(i)))
            || Array.Exists(keys, i => KeyText.Parse(row.Text(i)) is not null);
        if (hasFigureOrKey)
        {
            return LineKind.Data;
        }

        return IsProse(row, first, column) || Array.TrueForAll(row.Texts(), CellText.IsBlank)
            ? LineKind.Note
            : LineKind.Data;
    }

    // A row without any figure that still fills the needed columns is data with a fault, and is refused later.
    private bool IsProse(RowCursor row, string first, Column? column)
    {
        var isSentence = first.Contains(' ');
        var isWide = header.Across.Count > 0;
        if (column is null)
        {
            var hasRequiredCell = Array.Exists(required, i => row.Text(i).Length > 0);
            return !hasRequiredCell || (isSentence && !IsEmptyWideRow(row));
        }

        var isMisplaced = column.Holds != Holds.Text;
        if (isSentence)
        {
            var lacksRequiredCell = Array.Exists(required, i => row.Text(i).Length == 0);
            return isMisplaced || lacksRequiredCell || (isWide && IsAlone(row));
        }

        if (IsLegend(row, first))
        {
            return true;
        }

        var isLikeTitle = first.EndsWith(':') || !first.Any(char.IsLetterOrDigit);
        return (isMisplaced || isWide || isLikeTitle) && IsAlone(row);
    }

    // A wide table's row may have its labels and no figure, after a first column that is not read.
    private bool IsEmptyWideRow(RowCursor row) =>
        header.Across.Count > 0
        && required.Length > 0
        && Array.TrueForAll(required, i => columns[i]?.Holds == Holds.Text && row.Text(i).Length > 0)
        && header.Across.TrueForAll(heading => row.Text(heading.Index).Length == 0);

    // A legend under a wide table has a sign or a letter in its first cell, and its meaning in the next.
    private bool IsLegend(RowCursor row, string first) =>
        (CellText.IsBlank(first) || Flags.AreLetters(first))
        && header.Across.Exists(heading => !CellText.IsBlank(row.Text(heading.Index)));
}
