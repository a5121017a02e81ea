using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Tables.Readings;

/// <summary>Looks at what stands under headings that are not known. To pass over a column of "air" and "water" would change a figure.</summary>
internal static class UnknownColumns
{
    private const int RowsTried = 2000;

    /// <summary>Takes a column whose values leave no doubt for the one that the table lacks.</summary>
    /// <returns>The other unknown columns that resemble one, by their position.</returns>
    public static Dictionary<int, Column> Settle(TableStart start, TableLog log)
    {
        var (header, doubtful) = (start.Header, new Dictionary<int, Column>());
        List<Column> lacking =
        [
            .. header.Layout.Optional.Where(column => column.Resembles is not null && !header.Has(column)),
        ];
        if (header.Layout.IsExport || !start.IsComplete || lacking.Count == 0 || !header.Unused.Any())
        {
            return doubtful;
        }

        foreach (var (index, values) in Sample(start))
        {
            var (column, share) = lacking
                .Select(column => (column, Share: values.Count(column.Resembles!) / Math.Max(values.Count, 1.0)))
                .MaxBy(match => match.Share);
            var text = header.Cells[index];
            if (
                share > 0.5
                && values.Any(value => column.IsProvenBy?.Invoke(value) == true)
                && !IsOfSource(text)
                && header.Columns.TryAdd(column, new Heading(index, text, column.Name, null))
            )
            {
                log.Finding(
                    FindingKind.ColumnByValues,
                    Severity.Warning,
                    "a column known by its values",
                    $"the column {Prose.Quote(text)} is read as '{column.Name}', going by its values. Name it so, or remove it if that is wrong."
                );
            }
            else if (share > 0 && !(column.Holds == Holds.Year && IsOfSource(text)))
            {
                doubtful[index] = column;
            }
        }

        return doubtful;
    }

    // A source may be primary or secondary, and has its year.
    private static bool IsOfSource(string heading) =>
        HeaderReview.IsRemark(heading)
        || Array.Exists(["source", "data", "quality", "publi", "refer", "updat"], word =>
            heading.Contains(word, StringComparison.OrdinalIgnoreCase)
        );

    private static List<(int Index, HashSet<string> Values)> Sample(TableStart start)
    {
        List<(int Index, HashSet<string> Values)> columns =
        [
            .. start.Header.Unused.Select(index => (index, new HashSet<string>())),
        ];
        using var cursor = start.AtHeadings();
        var kinds = new RowKinds(start.Header);
        try
        {
            for (var rows = 0; rows < RowsTried && cursor.Read(); rows++)
            {
                foreach (var (index, values) in kinds.NotData(cursor) is null ? columns : [])
                {
                    values.UnionWith(
                        cursor.Text(index) is var text && CellText.IsBlank(text) || text == "NA" ? [] : [text]
                    );
                }
            }
        }
        catch (RefusedFileException)
        {
            // Reading reports the fault when it gets there.
        }

        return columns;
    }
}
