using Inventory.Tables.Layouts;

namespace Inventory.Tables.Readings;

/// <summary>One cell that a look ahead has met.</summary>
/// <param name="Text">Its text, in our words.</param>
/// <param name="IsNumber">Whether its decimal mark is beyond doubt.</param>
/// <param name="Row">Its row.</param>
internal readonly record struct ScannedCell(string Text, bool IsNumber, int Row);

/// <summary>Looks ahead through whole columns, for a rule that concerns all their cells.</summary>
internal static class ColumnScan
{
    /// <summary>A column's values from top to bottom, in the rows that the filter keeps, if there is one.</summary>
    public static IEnumerable<ScannedCell> Of(Reading reading, Column column, RowFilter? filter = null)
    {
        var header = reading.Header;
        if (header.Constants.TryGetValue(column, out var constant))
        {
            return [new ScannedCell(constant, IsNumber: true, header.Row)];
        }

        return column == header.Spread?.Key
            ? header.Across.Select(heading => new ScannedCell(heading.Name, IsNumber: false, header.Row))
            : Of(reading, [column], filter);
    }

    /// <summary>Whether a column holds more than one text, apart from its empty cells.</summary>
    public static bool HasSeveralTexts(
        Reading reading,
        Column column,
        StringComparer comparer,
        RowFilter? filter = null
    )
    {
        var texts = Of(reading, column, filter).Select(cell => cell.Text).Where(text => text.Length > 0);
        return texts.Distinct(comparer).Skip(1).Any();
    }

    /// <summary>The cells of several columns, row by row.</summary>
    public static IEnumerable<ScannedCell> Of(
        Reading reading,
        IReadOnlyCollection<Column> columns,
        RowFilter? filter = null
    )
    {
        var header = reading.Header;
        List<UsedHeading> used = [.. header.Used.Where(its => columns.Contains(its.Column))];
        if (used.Count == 0)
        {
            yield break;
        }

        foreach (var row in RowWalker.Data(reading, filter))
        {
            foreach (var (column, heading) in used)
            {
                var own = row.Text(heading.Index);
                var text = header.InOurWords(column, own);
                yield return new ScannedCell(text, row.IsNumber(heading.Index) || text != own, row.Row);
            }
        }
    }
}
