using Inventory.Tables.Files;

namespace Inventory.Formats.Projects;

/// <summary>Tells the tables that share a file of each other, so that none warns of what another one reads.</summary>
internal static class Siblings
{
    /// <summary>Replaces each table that shares its file by one whose declaration knows of the others.</summary>
    public static void Introduce(List<TableFile> tables)
    {
        var files = tables.ConvertAll(table => table.File);
        foreach (var (index, file) in files.Index())
        {
            var siblings = files.Where((other, otherIndex) => otherIndex != index && other.Path == file.Path).ToList();
            if (siblings.Count > 0)
            {
                var declared = Beside(file.Declared, siblings.ConvertAll(sibling => sibling.Declared));
                tables[index] = tables[index] with { File = file with { Declared = declared } };
            }
        }
    }

    private static Declaration Beside(Declaration own, List<Declaration> others)
    {
        var onSameSheet = others.FindAll(other => Declaration.AreSame(other.Sheet ?? "", own.Sheet ?? ""));
        var underSameHeadings = onSameSheet.Where(other => other.HeaderRow == own.HeaderRow);

        // A table that declares no row of headings is the first of its sheet.
        var nextStart = onSameSheet.Select(other => other.HeaderRow).Where(row => row > (own.HeaderRow ?? 1)).Min();
        return own with
        {
            LastRow = own.LastRow ?? nextStart - 1,
            HasTableBelow = own.LastRow is null && nextStart is not null,
            HasTableAbove = own.HeaderRow is { } start && onSameSheet.Exists(other => (other.HeaderRow ?? 0) < start),
            HeadingsUsedElsewhere =
            [
                .. underSameHeadings.SelectMany(other => other.Columns).SelectMany(column => column.Values),
            ],
            SheetsUsedElsewhere = [.. own.SheetsUsedElsewhere, .. others.Select(other => other.Sheet).OfType<string>()],
        };
    }
}
