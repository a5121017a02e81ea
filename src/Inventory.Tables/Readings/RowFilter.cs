using Inventory.Tables.Cursors;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Tables.Readings;

/// <summary>Whether a cell's text is one that a reader wants.</summary>
internal delegate bool TextFilter(ReadOnlySpan<char> text);

/// <summary>
/// Picks a table's rows by the text of a few cells: first as the declaration's <c>where</c> says, then as the reader
/// does.
/// </summary>
internal sealed class RowFilter(Reading reading, GroupLabels groups)
{
    private readonly (int Index, string[] Values)[] conditions =
    [
        .. reading
            .Header.Conditions.Where(its => its.Index is not null)
            .Select(its => (its.Index.GetValueOrDefault(), its.Wanted.Values.ToArray())),
    ];

    private readonly int wantedValues = reading
        .Header.Conditions.Where(its => its.Index is not null)
        .SelectMany(its => its.Wanted.Values)
        .Distinct()
        .Count();

    private readonly bool isText = reading.Separator is not null;
    private readonly int fields = reading.Header.Cells.Length;
    private readonly int width = Array.FindLastIndex(reading.Header.Cells, text => text.Length > 0) + 1;
    private int[] keyPositions = [];
    private TextFilter? isWanted;

    /// <summary>The values of <c>where</c> that some row has had.</summary>
    public HashSet<string> Met { get; } = [];

    /// <summary>Whether any row has met all of <c>where</c>.</summary>
    public bool HasMetAll { get; private set; }

    /// <summary>
    /// Whether a row that the reader does not want need not be held against <c>where</c>, once all of that has been met. It spares a large export most of the work.
    /// </summary>
    public bool KeysGoFirst { get; set; }

    /// <summary>Keeps only the rows that have a wanted text at one of these positions.</summary>
    public void Keep(int[] positions, TextFilter keep)
    {
        keyPositions = positions;
        isWanted = positions.Length > 0 ? keep : null;
    }

    /// <summary>Why a row is plainly not wanted, or null where it is wanted or a cell leaves that open.</summary>
    public LineKind? RulesOut(RowCursor row) =>
        Judge(row, isData: false) is var kind && kind is LineKind.SetAside or LineKind.Unwanted ? kind : null;

    /// <summary>What becomes of a row of data.</summary>
    public LineKind Judge(RowCursor row) => Judge(row, isData: true);

    private LineKind Judge(RowCursor row, bool isData)
    {
        if (
            KeysGoFirst
            && HasMetAll
            && Met.Count == wantedValues
            && isWanted is not null
            && !IsKept(row, isWanted, isData)
        )
        {
            return LineKind.Unwanted;
        }

        // In a row with too many fields the cells have slid, so it is read, and refused.
        var hasSlid = conditions.Length > 0 && isText && row.Count > fields && !row.Peek(row.Count - 1).IsEmpty;
        var verdict = LineKind.Data;
        foreach (var (index, values) in conditions)
        {
            var own = Compare(Label(row, index, isData), values);
            if (
                own == LineKind.SetAside
                && !(hasSlid && row.Texts().Intersect(values, StringComparer.OrdinalIgnoreCase).Any())
            )
            {
                return own;
            }

            verdict = own == LineKind.Doubtful ? own : verdict;
        }

        HasMetAll |= verdict == LineKind.Data;
        return isWanted is null || IsKept(row, isWanted, isData) ? verdict : LineKind.Unwanted;
    }

    private LineKind Compare(ReadOnlySpan<char> text, string[] values)
    {
        var verdict = text.IsEmpty ? LineKind.Doubtful : LineKind.SetAside;
        foreach (var value in values)
        {
            if (
                text.Equals(value, StringComparison.OrdinalIgnoreCase)
                || text.TrimEnd(Flags.Marks).Equals(value, StringComparison.OrdinalIgnoreCase)
            )
            {
                Met.Add(value);
                return LineKind.Data;
            }

            var ids = LooseIds.Comparer;
            verdict =
                ids.GetHashCode(text) == ids.GetHashCode(value) && ids.Equals(text, value)
                    ? LineKind.Doubtful
                    : verdict;
        }

        return verdict;
    }

    private bool IsKept(RowCursor row, TextFilter keep, bool isData)
    {
        var isLabelled = false;
        foreach (var index in keyPositions)
        {
            var label = Label(row, index, isData);
            isLabelled |= !label.IsEmpty;
            if (keep(label))
            {
                return true;
            }
        }

        // In a row with too many or too few fields, the wanted text may have slid into another column.
        var isRagged = isText && row.Count != fields && row.Count != width;
        for (var i = 0; isRagged && i < row.Count; i++)
        {
            if (keep(row.Peek(i)))
            {
                return true;
            }
        }

        return !isLabelled && !isData;
    }

    private ReadOnlySpan<char> Label(RowCursor row, int index, bool isData)
    {
        var text = isText ? row.Peek(index) : row.MergedText(index);
        return text.IsEmpty && isData && !reading.Header.Layout.IsExport ? groups.Above(index, row.Row) : text;
    }
}
