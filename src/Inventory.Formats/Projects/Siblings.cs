using Inventory.Tables.Files;
using Inventory.Tables.Parsing;

namespace Inventory.Formats.Projects;

/// <summary>Tells the declared tables of each other, so that each warns of just what none of them reads.</summary>
internal static class Siblings
{
    /// <summary>Replaces each table by one whose declaration knows of the others.</summary>
    public static void Introduce(List<TableFile> tables)
    {
        var files = tables.ConvertAll(table => table.File);
        foreach (var (index, file) in files.Index())
        {
            var siblings = files.Where((other, otherIndex) => otherIndex != index && other.Path == file.Path).ToList();
            var declared =
                siblings.Count > 0
                    ? Beside(file.Declared, siblings.ConvertAll(sibling => sibling.Declared))
                    : file.Declared;
            declared = declared with { YearsBetweenSources = YearsBetween(file.Declared, files) };
            tables[index] = tables[index] with { File = file with { Declared = declared } };
        }
    }

    // Sources of one table and technology are stretches of one series.
    private static List<int> YearsBetween(Declaration own, List<InputFile> files)
    {
        if (own.Years is null)
        {
            return [];
        }

        static string? Technology(Declaration its) =>
            its.Set.FirstOrDefault(value => value.Name == "technology")?.Values[0];
        var series = files
            .Select(file => file.Declared)
            .Where(other => other.Table == own.Table && Technology(other) == Technology(own));
        var read = series
            .Select(other => other.Years ?? (YearText.First, YearText.Last))
            .SelectMany(span => Enumerable.Range(span.First, span.Last - span.First + 1))
            .ToHashSet();
        return [.. Enumerable.Range(read.Min(), read.Max() - read.Min()).Except(read)];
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
            ValuesUsedElsewhere = [.. others.SelectMany(other => other.Where).SelectMany(wanted => wanted.Values)],
            SheetsUsedElsewhere = [.. own.SheetsUsedElsewhere, .. others.Select(other => other.Sheet).OfType<string>()],
        };
    }
}
