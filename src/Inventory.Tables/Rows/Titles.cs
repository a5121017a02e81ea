using Inventory.Tables.Cursors;
using Inventory.Tables.Parsing;
using Inventory.Tables.Readings;

namespace Inventory.Tables;

/// <summary>
/// The words around a table's rows, which may give their unit or say what they are of. A sheet may hold several blocks,
/// each under its own titles.
/// </summary>
internal sealed class Titles
{
    private const int MostKept = 500;

    private List<string> pending = [];
    private bool headingsRepeat;

    public Titles(Reading reading, LineKinds kinds)
    {
        // Above a declared row of headings there may be another table, whose titles are not this one's.
        List<Line> above = [.. reading.Above];
        var own = reading.Declared.HeaderRow is null
            ? above
            : above[(above.FindLastIndex(line => kinds.HasFigure(line.Cells)) + 1)..];

        First = [.. own.SelectMany(line => line.Cells).Where(cell => cell.Length > 0)];
        Current = First;
        Lines.AddRange(own);
    }

    /// <summary>The cells above the headings.</summary>
    public IReadOnlyList<string> First { get; }

    /// <summary>The cells of the titles over the block that is being read. It is another list for each block.</summary>
    public IReadOnlyList<string> Current { get; private set; }

    /// <summary>Whether this block has a row of headings, and is not just a stretch of rows after a remark.</summary>
    public bool HasOwnHeadings { get; private set; } = true;

    /// <summary>The titles, comments and footnotes so far.</summary>
    public List<Line> Lines { get; } = [];

    /// <summary>Takes note of each row.</summary>
    public void Pass(RowCursor row, LineKind kind)
    {
        switch (kind)
        {
            case LineKind.Note:
                TakeNote(row);
                break;
            case LineKind.Headings:
                headingsRepeat = true;
                break;
            case LineKind.Data:
                StartRow();
                break;
        }
    }

    private void TakeNote(RowCursor row)
    {
        var cells = Array.FindAll(row.Texts(), cell => !CellText.IsBlank(cell));
        pending.AddRange(cells.Take(MostKept - pending.Count));
        if (Lines.Count < MostKept)
        {
            Lines.Add(new Line(row.Row, cells));
        }
    }

    private void StartRow()
    {
        if (pending.Count > 0)
        {
            Current = pending;
            HasOwnHeadings = headingsRepeat;
            pending = [];
        }

        headingsRepeat = false;
    }
}
