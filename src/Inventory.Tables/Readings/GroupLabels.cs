namespace Inventory.Tables.Readings;

/// <summary>
/// Finds a year or a name that is written only on the first row of its group, as merged cells and pivot tables come out
/// in text.
/// </summary>
internal sealed class GroupLabels(Reading reading)
{
    private readonly Dictionary<int, Groups?> byPosition = [];

    /// <summary>The label that an empty cell stands for, or null where the column is not written in that way.</summary>
    /// <param name="index">The cell's position in its row.</param>
    /// <param name="row">Its row.</param>
    /// <param name="isProof">
    /// Whether a column's labels prove that it is grouped, although only one of its groups has empty cells.
    /// </param>
    public string? Above(int index, int row, Func<IReadOnlyList<string>, bool>? isProof = null)
    {
        var groups = At(index);

        // A single gap may be a cell that was forgotten.
        if (groups is null || (groups.Gaps < 2 && isProof?.Invoke(groups.Labels) != true))
        {
            return null;
        }

        var at = groups.Rows.BinarySearch(row);
        return groups.Labels.ElementAtOrDefault(at < 0 ? ~at - 1 : at);
    }

    private Groups? At(int index)
    {
        if (!byPosition.TryGetValue(index, out var groups))
        {
            groups = Find(index);
            byPosition.Add(index, groups);
        }

        return groups;
    }

    // A column is not grouped if it starts with a gap, or if it repeats a value from one row to the next.
    private Groups? Find(int index)
    {
        var rows = new List<int>();
        var labels = new List<string>();
        var gaps = 0;
        var previous = "";
        foreach (var row in RowWalker.Data(reading))
        {
            var text = row.Text(index);
            var repeats = text.Length > 0 && text == previous;
            var startsEmpty = text.Length == 0 && rows.Count == 0;
            if (repeats || startsEmpty)
            {
                return null;
            }

            if (text.Length > 0)
            {
                rows.Add(row.Row);
                labels.Add(text);
            }
            else if (previous.Length > 0)
            {
                gaps++;
            }

            previous = text;
        }

        return new Groups(rows, labels, gaps);
    }

    private sealed record Groups(List<int> Rows, List<string> Labels, int Gaps);
}
