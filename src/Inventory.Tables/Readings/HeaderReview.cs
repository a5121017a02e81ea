using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Tables.Readings;

/// <summary>Says what is wrong with a table's headings, and which are not used.</summary>
internal static class HeaderReview
{
    /// <summary>Whether the table can be read.</summary>
    public static bool Check(TableStart start, TableLog log)
    {
        var (header, layout, doubtful) = (start.Header, start.Header.Layout, UnknownColumns.Settle(start, log));
        List<int> unused = [.. header.Unused];
        var faults = new List<(string Column, string Message)>();
        foreach (var column in layout.Columns.Where(column => !header.Has(column)))
        {
            var required = layout.Required.Contains(column);
            var slip = unused.FindIndex(i => IsSlip(header.Cells[i], column));
            if (slip >= 0 && (required || !layout.IsExport))
            {
                // Passing over "abatment" would give a wrong figure without a word.
                faults.Add(
                    (
                        header.Cells[unused[slip]],
                        $"The heading is not known. Did you mean '{column.Name}'? Rename it, to something else if it is not that column."
                    )
                );
                unused.RemoveAt(slip);
            }
            else if (required)
            {
                faults.Add((column.Name, $"The column is missing. {Needs(layout)}"));
            }
        }

        faults.AddRange(
            header.Repeats.Select(repeat =>
                (
                    repeat.Heading.Text,
                    $"This and {Prose.Quote(repeat.First.Text)} are both the column '{repeat.Column.Name}'. Remove or rename one."
                )
            )
        );
        faults.AddRange(
            header
                .Across.GroupBy(h =>
                    header.Spread?.Key.Holds == Holds.Year ? $"{YearText.Parse(h.Name)}" : Names.Key(h.Name)
                )
                .Where(same => same.Count() > 1)
                .Select(same => (same.Last().Text, "The heading stands twice. Remove one of the two columns."))
        );
        foreach (var (column, message) in faults)
        {
            log.Error(header.Row, column, message);
        }

        foreach (var (index, column) in doubtful.Where(_ => faults.Count == 0))
        {
            log.Finding(
                FindingKind.UnusedColumn,
                Severity.Warning,
                "an unused column looks like a known one",
                $"the column {Prose.Quote(header.Cells[index])} went unused, but has values like those of '{column.Name}'. Name it so if that is what it holds."
            );
        }

        if (start.OtherSheets.Count > 0)
        {
            log.Finding(
                FindingKind.UnusedSheet,
                Severity.Warning,
                "sheets that are not read",
                $"only this sheet is read, though {Prose.List(start.OtherSheets.Select(Prose.Quote), most: 6)} could be such a table too. Move any rows that belong here, or name the sheet in the settings."
            );
        }

        unused.RemoveAll(i => IsRemark(header.Cells[i]) || doubtful.ContainsKey(i));
        if (faults.Count == 0 && !layout.IsExport && unused.Count > 0)
        {
            // In a wide table, or by its name, an unknown column may well be part of the figures.
            var matters = unused.Exists(i => MayMatter(header, Names.Key(header.Cells[i])));
            log.Finding(
                FindingKind.UnusedColumn,
                matters ? Severity.Warning : Severity.Note,
                "columns that are not used",
                $"{(unused.Count == 1 ? "the column" : "the columns")} {Prose.List(unused.Select(i => Prose.Quote(header.Cells[i])), most: 8)} went unused. "
                    + $"A {layout.Name} table has {Prose.List(layout.Columns.Select(column => column.Name))}."
            );
        }

        return faults.Count == 0;
    }

    public static string Needs(Layout layout) =>
        $"A {layout.Name} table needs a row of headings with {Prose.List(layout.Required.Select(column => column.Name))}.";

    public static bool IsRemark(string heading) =>
        Names.Key(heading).TrimEnd('s') is "note" or "comment" or "remark" or "source" or "reference" or "unnamed0";

    private static bool MayMatter(Header header, string key) =>
        !key.Contains("total", StringComparison.Ordinal)
        && (
            (header.Spread is { Key.Holds: not Holds.Year } && !IsOtherQuantity(key))
            || header.Layout.Ineffective.Any(column => column.Keys.Contains(key))
            || header.Layout.Optional.Any(column =>
                !header.Has(column)
                && key.Contains(column.Keys[0], StringComparison.Ordinal)
                && column.Keys[0] != "name"
            )
        );

    // What a monitor or a plant's report has beside the pollutants.
    private static bool IsOtherQuantity(string key) =>
        Array.Exists(["o2", "oxygen", "co2", "ch4", "n2o", "flow", "velocity"], other =>
            key.StartsWith(other, StringComparison.Ordinal)
        );

    private static bool IsSlip(string text, Column column)
    {
        var name = column.Keys[0];
        return Heading
            .Readings(0, text)
            .Any(heading =>
                Math.Abs(heading.Key.Length - name.Length) <= 2
                && heading.Key.Length > 2
                && Names.Distance(heading.Key, name) <= (name.Length >= 8 ? 2 : 1)
                && (name.Length >= 5 || heading.Key[0] == name[0] && heading.Key != "data")
            );
    }
}
