using Inventory.Tables.Cursors;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Tables.Readings;

/// <summary>Whether a cell's text is one that a reader wants.</summary>
internal delegate bool TextFilter(ReadOnlySpan<char> text);

/// <summary>A text such as "Copper (new plant)", with the value in it that <c>where</c> asks for.</summary>
internal sealed record Variant(string Text, string Wanted);

/// <summary>
/// Picks a table's rows by the text of a few cells: first as the declaration's <c>where</c> says, then as the reader
/// does.
/// </summary>
internal sealed class RowFilter(Reading reading, GroupLabels groups)
{
    private const int MostVariants = 20;

    private readonly CellTest[] conditions = [.. TestsOf(reading.Header)];
    private readonly HashSet<string> unmet = [.. TestsOf(reading.Header).SelectMany(test => test.Values)];
    private readonly bool isText = !reading.IsSheet;
    private readonly int fields = reading.Header.Cells.Length;
    private readonly int width = Array.FindLastIndex(reading.Header.Cells, text => text.Length > 0) + 1;

    private int[] keyPositions = [];
    private TextFilter? isWanted;

    /// <summary>The texts for which alone rows were set aside, although they hold a wanted value.</summary>
    public List<Variant> Variants { get; } = [];

    /// <summary>Whether any row has met all of <c>where</c>.</summary>
    public bool HasMetAll { get; private set; }

    /// <summary>
    /// Whether the reader's test goes before <c>where</c>, once some row has had each value of <c>where</c>. In a large
    /// export, this saves most of the work.
    /// </summary>
    public bool KeysGoFirst { get; set; }

    /// <summary>Keeps only the rows that have a wanted text at one of these positions.</summary>
    public void Keep(int[] positions, TextFilter keep)
    {
        keyPositions = positions;
        isWanted = positions.Length > 0 ? keep : null;
    }

    /// <summary>Whether some row has had this value, which <c>where</c> asks for under a heading of the file.</summary>
    public bool HasMet(string value) =>
        !unmet.Contains(value) && Array.Exists(conditions, test => test.Values.Contains(value));

    /// <summary>Why a row is plainly not wanted, or null where it is wanted or a cell leaves that open.</summary>
    public LineKind? RulesOut(RowCursor row) =>
        Judge(row, isData: false) is var kind && kind is LineKind.SetAside or LineKind.Unwanted ? kind : null;

    /// <summary>What becomes of a row of data.</summary>
    public LineKind Judge(RowCursor row) => Judge(row, isData: true);

    private static IEnumerable<CellTest> TestsOf(Header header)
    {
        foreach (var condition in header.Conditions)
        {
            if (condition.Index is { } index)
            {
                yield return new CellTest(index, [.. condition.Wanted.Values]);
            }
        }
    }

    /// <summary>The wanted value with which a longer text starts or ends, as whole words, or null.</summary>
    private static string? ValueWithin(ReadOnlySpan<char> text, string[] values)
    {
        foreach (var value in values)
        {
            if (value.Length == 0 || text.Length <= value.Length)
            {
                continue;
            }

            var starts =
                !char.IsLetterOrDigit(text[value.Length]) && text.StartsWith(value, StringComparison.OrdinalIgnoreCase);
            var ends = text[^(value.Length + 1)] == ' ' && text.EndsWith(value, StringComparison.OrdinalIgnoreCase);
            if (starts || ends)
            {
                return value;
            }
        }

        return null;
    }

    private LineKind Judge(RowCursor row, bool isData)
    {
        var mayGoByKeys = KeysGoFirst && HasMetAll && unmet.Count == 0;
        if (mayGoByKeys && !IsKept(row, isData))
        {
            return LineKind.Unwanted;
        }

        var verdict = LineKind.Data;
        Variant? variant = null;
        foreach (var (index, values) in conditions)
        {
            var label = Label(row, index, isData);
            var own = Compare(label, values);
            if (own == LineKind.SetAside && variant is null && ValueWithin(label, values) is { } wanted)
            {
                variant = new Variant(label.ToString(), wanted);
            }
            else if (own == LineKind.SetAside && !HasSlid(row, values))
            {
                return own;
            }

            verdict = own == LineKind.Doubtful ? own : verdict;
        }

        if (variant is not null)
        {
            if (Variants.Count < MostVariants && !Variants.Contains(variant) && IsKept(row, isData))
            {
                Variants.Add(variant);
            }

            return LineKind.SetAside;
        }

        HasMetAll |= verdict == LineKind.Data;
        return IsKept(row, isData) ? verdict : LineKind.Unwanted;
    }

    // In a row with too many fields, a wanted value may stand in another column. Such a row is read, and then refused.
    private bool HasSlid(RowCursor row, string[] values) =>
        isText
        && row.Count > fields
        && !row.Peek(row.Count - 1).IsEmpty
        && row.Texts().Intersect(values, StringComparer.OrdinalIgnoreCase).Any();

    private LineKind Compare(ReadOnlySpan<char> text, string[] values)
    {
        var verdict = text.IsEmpty ? LineKind.Doubtful : LineKind.SetAside;
        var loosely = LooseIds.Comparer;
        foreach (var value in values)
        {
            var isSame =
                text.Equals(value, StringComparison.OrdinalIgnoreCase)
                || text.TrimEnd(Flags.Marks).Equals(value, StringComparison.OrdinalIgnoreCase);
            if (isSame)
            {
                unmet.Remove(value);
                return LineKind.Data;
            }

            // The hash codes are compared first, because that is faster.
            if (loosely.GetHashCode(text) == loosely.GetHashCode(value) && loosely.Equals(text, value))
            {
                verdict = LineKind.Doubtful;
            }
        }

        return verdict;
    }

    private bool IsKept(RowCursor row, bool isData)
    {
        if (isWanted is not { } keep)
        {
            return true;
        }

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

    /// <summary>A position in the row, and the values of which it must have one.</summary>
    private readonly record struct CellTest(int Index, string[] Values);
}
