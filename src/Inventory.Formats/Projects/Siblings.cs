using Inventory.Tables.Files;

namespace Inventory.Formats.Projects;

/// <summary>Tells the tables that share a file of each other, so that none warns of what another one reads.</summary>
internal static class Siblings
{
    public static void Introduce(List<(ProjectTable Table, InputFile File)> tables)
    {
        List<InputFile> files = [.. tables.Select(table => table.File)];
        for (var i = 0; i < tables.Count; i++)
        {
            List<Declaration> others =
            [
                .. files.Where((other, at) => at != i && other.Path == files[i].Path).Select(other => other.Declared),
            ];
            if (others.Count > 0)
            {
                tables[i] = (tables[i].Table, files[i] with { Declared = Beside(files[i].Declared, others) });
            }
        }
    }

    private static Declaration Beside(Declaration own, List<Declaration> others)
    {
        var onSameSheet = others.FindAll(other => Declaration.AreSame(other.Sheet ?? "", own.Sheet ?? ""));
        List<int> starts = [.. onSameSheet.Select(other => other.HeaderRow).OfType<int>()];
        var next = starts.Where(row => row > own.HeaderRow).Select(row => (int?)row).Min();

        // Without a row of its own, a table is the first of its sheet.
        next ??= own.HeaderRow is null ? starts.Where(row => row > 1).Select(row => (int?)row).Min() : null;
        return own with
        {
            LastRow = own.LastRow ?? next - 1,
            HasTableBelow = own.LastRow is null && next is not null,
            HasTableAbove = own.HeaderRow is { } start && onSameSheet.Exists(other => (other.HeaderRow ?? 0) < start),
            HeadingsUsedElsewhere =
            [
                .. onSameSheet
                    .Where(other => other.HeaderRow == own.HeaderRow)
                    .SelectMany(other => other.Columns)
                    .SelectMany(column => column.Values),
            ],
            SheetsUsedElsewhere = [.. own.SheetsUsedElsewhere, .. others.Select(other => other.Sheet).OfType<string>()],
        };
    }
}
