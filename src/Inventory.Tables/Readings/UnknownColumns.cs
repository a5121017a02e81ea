using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;

namespace Inventory.Tables.Readings;

/// <summary>
/// Looks at what stands under headings that are not known. To pass over a column of "air" and "water" would change a
/// figure.
/// </summary>
internal static class UnknownColumns
{
    private const int RowsTried = 2000;

    /// <summary>Takes each column whose values leave no doubt for the one that the table lacks.</summary>
    /// <returns>The other unknown columns whose values resemble those of a lacking one, by their position.</returns>
    public static Dictionary<int, Column> Settle(Reading reading)
    {
        var header = reading.Header;
        var resembling = new Dictionary<int, Column>();
        if (header.Layout.IsExport || header.Score == 0 || header.Missing.Any(column => column.IsProvenBy is null))
        {
            return resembling;
        }

        SettleLabels(reading);
        List<Column> lacking =
        [
            .. header.Layout.Columns.Where(column => column.Resembles is not null && !header.Has(column)),
        ];

        // A column headed "product" may name metals, but also technologies.
        var incidental = header
            .Columns.Where(pair => pair.Key.IsIncidental && pair.Value.FoundBy == FoundBy.Name)
            .ToDictionary(pair => pair.Value.Index, pair => pair.Key);
        List<int> unused =
        [
            .. header.Unused.Where(i => !reading.Declared.Lists(header.Cells[i])).Concat(incidental.Keys).Order(),
        ];
        if (lacking.Count == 0)
        {
            return resembling;
        }

        foreach (var (index, values) in Sample(reading, unused))
        {
            var column = lacking.OrderByDescending(candidate => ShareLike(candidate, values)).First();
            var share = ShareLike(column, values);
            var text = header.Cells[index];
            var isProven =
                share > 0.5 && values.Any(value => column.IsProvenBy?.Invoke(value) == true) && !IsOfSource(text);
            if (isProven && !header.Has(column))
            {
                if (incidental.TryGetValue(index, out var replaced))
                {
                    header.Columns.Remove(replaced);
                }

                header.Columns[column] = new Heading(index, text, column.Name, null) { FoundBy = FoundBy.Values };
            }
            else if (share > 0 && !(column.Holds == Holds.Year && IsOfSource(text)))
            {
                resembling[index] = column;
            }
        }

        return resembling;
    }

    private static double ShareLike(Column column, HashSet<string> values) =>
        values.Count(value => column.Resembles?.Invoke(value) == true) / Math.Max(values.Count, 1.0);

    // The labels of a wide table's rows may be technologies, countries or metals.
    private static void SettleLabels(Reading reading)
    {
        var header = reading.Header;
        if (header is not { Labels: { } index, Spread.RowLabels: [var (usual, _), ..] candidates })
        {
            return;
        }

        var labels = Sample(reading, [index])[0].Values;
        var proven = candidates.FirstOrDefault(candidate => labels.Any(candidate.IsProvenBy))?.Column;
        var isSettledOtherwise = header.TestedPositions.Contains(index) || reading.Declared.Lists(header.NameAt(index));
        if (proven == usual || (proven is null && !isSettledOtherwise))
        {
            return;
        }

        if (header.Columns.GetValueOrDefault(usual)?.FoundBy == FoundBy.Position)
        {
            header.Columns.Remove(usual);
        }

        if (proven is not null && !header.Has(proven))
        {
            header.Columns[proven] = new Heading(index, header.Cells[index], "", null) { FoundBy = FoundBy.Position };
        }
    }

    // A column about the source of the data may say "primary" or hold a year, and is still no technology or year.
    private static bool IsOfSource(string heading) =>
        Harmless.IsRemark(heading)
        || Array.Exists(["source", "data", "quality", "publi", "refer", "updat"], word =>
            heading.Contains(word, StringComparison.OrdinalIgnoreCase)
        );

    private static List<SampledColumn> Sample(Reading reading, List<int> positions)
    {
        var columns = positions.ConvertAll(index => new SampledColumn(index, []));
        if (columns.Count == 0)
        {
            return columns;
        }

        foreach (var row in RowWalker.Data(reading).Take(RowsTried))
        {
            foreach (var (index, values) in columns)
            {
                var text = row.Text(index);
                if (!CellText.IsBlank(text) && text != "NA")
                {
                    values.Add(text);
                }
            }
        }

        return columns;
    }

    /// <summary>The different values in the first rows of a column.</summary>
    private sealed record SampledColumn(int Index, HashSet<string> Values);
}
