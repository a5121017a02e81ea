using Inventory.Tables.Layouts;
using Inventory.Tables.Readings;
using Inventory.Text;

namespace Inventory.Tables.Accounts;

/// <summary>Warns of each column that <see cref="UnknownColumns"/> has taken for one of ours by its values.</summary>
internal static class GuessedColumns
{
    public static void Report(Header header, TableLog log)
    {
        foreach (var (column, heading) in header.Columns.Where(pair => pair.Value.FoundBy == FoundBy.Values))
        {
            log.Finding(
                FindingKind.ColumnByValues,
                Severity.Warning,
                "a column known by its values",
                $"the column {Prose.Quote(heading.Text)} is read as '{column.Name}', going by its values. "
                    + "Name it so, or remove it if that is wrong."
            );
        }
    }
}
