using System.Text.RegularExpressions;
using Inventory.Compilation;
using Inventory.Tables.Files;

namespace Inventory.Formats.Projects;

/// <summary>
/// Warns of a file or sheet that is read because its name starts like a table's, and that looks like a copy of another.
/// </summary>
internal static partial class Copies
{
    public static void Report(ProjectFolder folder, ProjectRecords records)
    {
        Report(
            folder.Files(ProjectTable.Factors),
            records.Factors.Select(row => (row.Source, (object)(row with { Source = Source.InMemory }))),
            records.Log
        );

        var exports = records.Registers.Names.ToHashSet();
        var own = records.Releases.Where(row => !exports.Contains(row.Source.Name));
        Report(
            folder.Files(ProjectTable.Releases),
            own.Select(row => (row.Source, (object)(row with { Source = Source.InMemory }))),
            records.Log
        );
    }

    private static void Report(
        IReadOnlyList<InputFile> files,
        IEnumerable<(Source Source, object Content)> rows,
        Diagnostics log
    )
    {
        List<string> byName = [.. files.Where(file => file.Declared.Source is null).Select(NameOf)];
        var contents = byName.Count > 1 ? rows.ToLookup(row => row.Source.Name, row => row.Content) : null;
        IEnumerable<object> RowsOf(string name) =>
            contents
                ?.Where(table => table.Key == name || table.Key.StartsWith($"{name} [", StringComparison.Ordinal))
                .SelectMany(table => table)
            ?? [];

        foreach (var name in byName)
        {
            // Of two that share most of their rows, the one with the longer name is taken for the copy.
            var original = byName
                .Where(other => (other.Length, other).CompareTo((name.Length, name)) < 0)
                .FirstOrDefault(other => ShareMostRows(RowsOf(name), RowsOf(other)));
            if (original is not null || NameOfACopy().IsMatch(name))
            {
                var why = original is null ? "its name is that of a copy" : $"it repeats rows of {original}";
                log.Add(
                    new Finding(
                        FindingKind.LikelyCopy,
                        Severity.Warning,
                        $"{name} is read, although {why}. "
                            + "If it is a copy, keep only the right one in the project. "
                            + "If not, declare it in a [[source]]."
                    )
                    {
                        Topic = "a table that looks like a copy",
                    }
                );
            }
        }
    }

    private static string NameOf(InputFile file) =>
        file.Declared.Sheet is { } sheet ? $"{file.Name} [{sheet}]" : file.Name;

    private static bool ShareMostRows(IEnumerable<object> one, IEnumerable<object> other) =>
        one.Intersect(other).Count() is > 0 and var shared && 2 * shared >= Math.Min(one.Count(), other.Count());

    // What Windows, macOS, browsers and synchronised folders add to a name, and what people add by hand.
    [GeneratedRegex(
        @"(?<![\p{L}])(copy|kopie|copie|copia|conflict(ed)?|old|backup|bak|draft|laptop|desktop|macbook)(?![\p{L}])|\(\d{1,2}\)| \d\.\w+$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NameOfACopy();
}
