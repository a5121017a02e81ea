using Inventory.Tables.Cursors;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Tables.Readings;

/// <summary>Tells the rows of data from the titles, sums and footnotes among them.</summary>
internal sealed class RowKinds
{
    public const string Notes = "of titles, comments or footnotes";
    public const string Headings = "of repeated headings";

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

    public RowKinds(Header header)
    {
        this.header = header;
        columns = new Column?[header.Cells.Length];
        foreach (var (column, heading) in header.Columns)
        {
            columns[heading.Index] = column;
        }

        header.Across.ForEach(heading => columns[heading.Index] = header.Spread?.Value);
        figures = [.. Enumerable.Range(0, columns.Length).Where(i => columns[i] is { Holds: not Holds.Text })];
        required =
        [
            .. header.Layout.Required.Where(header.Columns.ContainsKey).Select(column => header.Columns[column].Index),
        ];
    }

    /// <summary>Why the row is no data; "" for an empty row; null for data.</summary>
    public string? NotData(RowCursor row)
    {
        var at = 0;
        while (at < row.Count && row.Peek(at).IsEmpty)
        {
            at++;
        }

        if (at == row.Count)
        {
            return "";
        }

        var (first, column) = (row.Text(at), at < columns.Length ? columns[at] : null);
        if (IsNote(first, column) || (IsNumbered(first) && row.Texts().Count(text => text.Length > 0) == 1))
        {
            return Notes;
        }

        if (
            IsTotal(first)
            && !(
                column is { MayBeTotal: true }
                && Array.TrueForAll(required, i => columns[i]?.Holds != Holds.Year || row.MergedText(i).Length > 0)
            )
        )
        {
            return "of sums";
        }

        // A plant may be called Max, but then its row has the other columns too.
        if (IsSummary(first) && required.Count(i => row.MergedText(i).Length == 0) >= 2)
        {
            return "of averages or limits";
        }

        foreach (var i in figures)
        {
            if (row.Peek(i) is [>= '0' and <= '9', ..] && header.Across.Count == 0)
            {
                return null;
            }
        }

        return Enumerable
                .Range(0, columns.Length)
                .All(i => columns[i] is null || row.Text(i).Equals(header.Cells[i], StringComparison.OrdinalIgnoreCase))
                ? Headings
            : Array.Exists(figures, i => IsFigure(row.Text(i))) ? null
            : IsProse(row, first, column) || Array.TrueForAll(row.Texts(), CellText.IsBlank) ? Notes
            : null;
    }

    /// <summary>Whether the row gives the columns' units, as some tables do under their headings.</summary>
    public bool IsUnits(RowCursor row) =>
        !Array.Exists(figures, i => NumberText.Parse(row.Text(i)) is { } number && !UnitText.LooksLikeUnit(row.Text(i)))
        && Array.Exists(figures, i =>
            columns[i] is { IsNumber: true }
            && KeyText.Parse(row.Text(i)) is null
            && UnitText.LooksLikeUnit(row.Text(i))
        );

    /// <summary>Whether a row's first text starts a comment or a footnote. "#3" may be a plant, and "#N/A" is a formula's failure.</summary>
    public static bool IsNote(string text, Column? column) =>
        text switch
        {
            ['#', ..] => text is "#" or [_, ' ' or '#', ..]
                || (column is not { Holds: Holds.Text } && FailedCells.Fault(text) is null),
            ['*' or '†' or '©' or '¹' or '²' or '³' or (>= '⁴' and <= '⁹'), ..]
            or ['(' or '[', _, ')' or ']', ' ', ..]
            or [_, ')', ' ', ..]
            or ['`', '`', '`', ..] => true,
            _ => text.IndexOf(':') is > 3 and < 12 and var colon
                && NoteWords.Contains(text[..colon].Trim().ToLowerInvariant()),
        };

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

    // "1 Provisional", "2. Revised".
    private static bool IsNumbered(string text) =>
        text is [>= '1' and <= '9', ' ' or '.', .. var rest]
        && rest.TrimStart() is [var a, var b, var c, ..]
        && char.IsLetter(a)
        && char.IsLetter(b)
        && char.IsLetter(c)
        && !UnitText.LooksLikeUnit(rest);

    // A row without any figure that still fills the needed columns is data with a fault, and is refused later.
    private bool IsProse(RowCursor row, string first, Column? column) =>
        column is null ? !Array.Exists(required, i => row.Text(i).Length > 0) || first.Contains(' ')
        : first.Contains(' ') ? column.Holds != Holds.Text || Array.Exists(required, i => row.Text(i).Length == 0)
        : row.Texts().Count(text => text.Length > 0) == 1
            && (
                column.Holds != Holds.Text
                || header.Across.Count > 0
                || first.EndsWith(':')
                || !first.Any(char.IsLetterOrDigit)
            );
}
