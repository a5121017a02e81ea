using Inventory.Tables.Layouts;

namespace Inventory.Tables;

/// <summary>Fills in a year or a name that is written only on the first row of its group, as merged cells and pivot tables come out in text.</summary>
internal sealed class GroupLabels(Table table)
{
    private readonly Dictionary<Column, (List<int> Rows, List<string> Labels)?> columns = [];

    /// <summary>The label that the current row's empty cell stands for, or null where the column is not written in that way.</summary>
    public string? Above(Column column)
    {
        if (!columns.TryGetValue(column, out var groups))
        {
            groups = columns[column] = Find(column);
        }

        if (groups is not var (rows, labels))
        {
            return null;
        }

        table
            .Log.Count(
                FindingKind.LabelFromAbove,
                Severity.Note,
                "labels taken from the row above",
                $"an empty {column.Name} is taken from the row above."
            )
            .Add(table.Row);
        return labels[rows.BinarySearch(table.Row) is var at && at < 0 ? ~at - 1 : at];
    }

    // One gap may be a slip, and so is any in a column that elsewhere repeats its value from row to row.
    private (List<int>, List<string>)? Find(Column column)
    {
        if (
            table.Layout.IsExport
            || !table.Header.Columns.TryGetValue(column, out var heading)
            || heading.Index >= table.Layout.Required.Count - 1
        )
        {
            return null;
        }

        var (rows, labels, gaps, previous) = (new List<int>(), new List<string>(), 0, "");
        foreach (var (text, _, row) in table.Conventions.Cells(column))
        {
            if (text.Length > 0 ? text == previous : rows.Count == 0)
            {
                return null;
            }

            gaps += text.Length == 0 && previous.Length > 0 ? 1 : 0;
            if ((previous = text).Length > 0)
            {
                rows.Add(row);
                labels.Add(text);
            }
        }

        return gaps >= 2 ? (rows, labels) : null;
    }
}
