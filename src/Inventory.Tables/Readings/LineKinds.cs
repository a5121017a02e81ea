using Inventory.Tables.Cursors;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;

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
    private static readonly string[] NoteWords =
    [
        "source",
        "sources",
        "note",
        "notes",
        "footnote",
        "footnotes",
        "remark",
        "remarks",
        "comment",
        "comments",
        "data source",
        "quelle",
    ];

    private readonly Header header;
    private readonly Column?[] columns;
    private readonly int[] figures;
    private readonly int[] required;
    private readonly int[] keys;

    public LineKinds(Header header)
    {
        this.header = header;
        List<(Column Column, Heading Heading)> used = [.. header.Used];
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
    /// Whether a row's first text starts a comment or a footnote. "#3" may be a plant, and "#N/A" is a formula's
    /// failure.
    /// </summary>
    public static bool IsNote(string text, Column? column) =>
        text switch
        {
            ['#', ..] => text is "#" or [_, ' ' or '#', ..]
                || (column is not { Holds: Holds.Text } && FailedCells.Fault(text) is null),
            ['©', ..] or ['`', '`', '`', ..] => true,
            _ => IsFootnote(text)
                || (
                    text.IndexOf(':') is > 3 and < 12 and var colon
                    && NoteWords.Contains(text[..colon].Trim().ToLowerInvariant())
                ),
        };

    /// <summary>Whether a text starts with a footnote's mark.</summary>
    public static bool IsFootnote(string text) =>
        text is ['(' or '[', _, ')' or ']', ' ', ..] or [_, ')', ' ', ..] || StartsWithMark(text);

    public static bool StartsWithMark(string text) => text.Length > 0 && Flags.Marks.Contains(text[0]);

    public static string WithoutMark(string text) => text.AsSpan().TrimStart(Flags.Marks).TrimStart().ToString();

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
        if (IsNote(first, column))
        {
            return StartsWithMark(first) && IsWholeRow(row) ? LineKind.Data : LineKind.Note;
        }

        if (IsNumbered(first) && IsAlone(row))
        {
            return LineKind.Note;
        }

        if (
            IsTotal(first)
            && !(
                column is { MayBeTotal: true }
                && Array.TrueForAll(required, i => columns[i]?.Holds != Holds.Year || row.MergedText(i).Length > 0)
            )
        )
        {
            return LineKind.Sum;
        }

        // A plant may be called Max, but then its row has the other columns too.
        if (IsSummary(first) && (column is { Holds: Holds.Year } || LacksColumns(row)))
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

    private static bool IsTotal(string text) =>
        text is ['t' or 'T' or 's' or 'S' or 'g' or 'G', ..]
        && text.Length is >= 3 and <= 16
        && Names.Key(text) is "total" or "totals" or "sum" or "summe" or "subtotal" or "grandtotal";

    private static bool IsSummary(string text) =>
        text is ['a' or 'A' or 'm' or 'M' or 'l' or 'L' or 'e' or 'E', ..]
        && text.Length <= 24
        && Names.Key(text)
            is "average"
                or "avg"
                or "mean"
                or "median"
                or "max"
                or "maximum"
                or "min"
                or "minimum"
                or "limit"
                or "limitvalue"
                or "emissionlimit"
                or "emissionlimitvalue"
                or "elv";

    // "1 Provisional", "2. Revised", "2020 figures are provisional".
    private static bool IsNumbered(string text)
    {
        var digits = text.AsSpan().IndexOfAnyExceptInRange('0', '9');
        if (digits is not (1 or 4) || text[digits] is not (' ' or '.' or ':'))
        {
            return false;
        }

        var rest = text[(digits + 1)..].TrimStart();
        return rest.Length >= 3
            && rest[..3].All(char.IsLetter)
            && !UnitText.LooksLikeUnit(rest)
            && (digits == 1 || rest.Contains(' '));
    }

    private bool LacksColumns(RowCursor row) =>
        required.Count(i => row.MergedText(i).Length == 0) >= Math.Min(2, required.Length);

    private int[] Positions(Func<Column, bool> test) =>
        [.. Enumerable.Range(0, columns.Length).Where(i => columns[i] is { } column && test(column))];

    // A mark before a row that has all that a row needs refers to a footnote, and does not start one.
    private bool IsWholeRow(RowCursor row) =>
        Array.TrueForAll(required, i =>
            columns[i]?.Holds == Holds.Year
                ? YearText.Parse(WithoutMark(row.MergedText(i))) is not null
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

        if (
            Array.Exists(figures, i => IsFigure(row.Text(i)))
            || Array.Exists(keys, i => KeyText.Parse(row.Text(i)) is not null)
        )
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
        var hasSpace = first.Contains(' ');
        if (column is null)
        {
            // A wide table's row may have its labels and no figure, after a first column that is not read.
            var isEmptyWideRow =
                header.Across.Count > 0
                && required.Length > 0
                && Array.TrueForAll(required, i => columns[i]?.Holds == Holds.Text && row.Text(i).Length > 0)
                && header.Across.TrueForAll(heading => row.Text(heading.Index).Length == 0);
            return (hasSpace && !isEmptyWideRow) || !Array.Exists(required, i => row.Text(i).Length > 0);
        }

        if (hasSpace)
        {
            return column.Holds != Holds.Text
                || Array.Exists(required, i => row.Text(i).Length == 0)
                || (header.Across.Count > 0 && IsAlone(row));
        }

        // A legend has a sign or a letter in its first cell, and its meaning in the next.
        var isLegend =
            (CellText.IsBlank(first) || Flags.AreLetters(first))
            && header.Across.Count > 0
            && !header.Across.TrueForAll(heading => CellText.IsBlank(row.Text(heading.Index)));
        return isLegend
            || (
                IsAlone(row)
                && (
                    column.Holds != Holds.Text
                    || header.Across.Count > 0
                    || first.EndsWith(':')
                    || !first.Any(char.IsLetterOrDigit)
                )
            );
    }
}
