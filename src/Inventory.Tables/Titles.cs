using Inventory.Tables.Cursors;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Tables.Readings;

namespace Inventory.Tables;

/// <summary>The words around a table's rows, which may give their unit or say what they are of. A sheet may hold several blocks, each under its own titles.</summary>
internal sealed class Titles
{
    private const int MostKept = 500;

    private readonly string[] band;
    private List<string> pending = [];
    private bool headingsRepeat;

    public Titles(TableStart start)
    {
        var header = start.Header;
        Current = First = [.. start.Above.SelectMany(row => row.Cells).Where(cell => cell.Length > 0)];
        Lines.AddRange(start.Above.Select(row => (row.Row, Line(row.Cells))));

        // A heading that is merged over both rows ends the stretch of the one to its left.
        band =
            start.Above is [.., var (row, cells)] && row == header.Row - 1 && cells.Skip(1).Any(cell => cell.Length > 0)
                ? new string[header.Cells.Length]
                : [];
        for (var i = 0; i < band.Length; i++)
        {
            var own = i < start.Above[^1].Cells.Length ? start.Above[^1].Cells[i] : "";
            band[i] =
                i == 0 || (own.Length > 0 && own == header.Cells[i]) ? ""
                : own.Length > 0 ? own
                : band[i - 1];
        }
    }

    /// <summary>The cells above the headings.</summary>
    public IReadOnlyList<string> First { get; }

    /// <summary>The cells of the titles over the block that is being read. It is another list for each block.</summary>
    public IReadOnlyList<string> Current { get; private set; }

    /// <summary>Whether this block has a row of headings, and is not just a stretch of rows after a remark.</summary>
    public bool HasOwnHeadings { get; private set; } = true;

    /// <summary>The titles, comments and footnotes so far.</summary>
    public List<(int Row, string Text)> Lines { get; } = [];

    /// <summary>The upper heading that spans a column, or "".</summary>
    public string Over(Heading? heading) =>
        heading is not null && heading.Index < band.Length ? band[heading.Index] : "";

    /// <summary>Takes note of each row: why it is no data, or null where it is.</summary>
    public void Pass(RowCursor row, string? reason)
    {
        if (reason == RowKinds.Notes)
        {
            var cells = Array.FindAll(row.Texts(), cell => !CellText.IsBlank(cell));
            pending.AddRange(cells.Take(MostKept - pending.Count));
            Lines.AddRange(Lines.Count < MostKept ? [(row.Row, Line(cells))] : []);
        }
        else if (reason is null)
        {
            (Current, HasOwnHeadings, pending) =
                pending.Count > 0 ? (pending, headingsRepeat, []) : (Current, HasOwnHeadings, pending);
            headingsRepeat = false;
        }

        headingsRepeat |= reason == RowKinds.Headings;
    }

    private static string Line(string[] cells) => string.Join(' ', cells.Where(cell => cell.Length > 0));
}
