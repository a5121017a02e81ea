using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Tables.Readings;

/// <summary>Says what is wrong with a table's headings, or with what is declared about them.</summary>
internal static class HeaderReview
{
    private const int HeadingsListed = 150;

    /// <summary>The faults that keep the table from being read.</summary>
    public static List<InputError> Faults(Reading reading)
    {
        List<InputError> declared =
        [
            .. OfDeclaration(reading)
                .Select(message => new InputError(reading.Declared.Source ?? reading.File.Source, null, message)),
        ];
        if (declared.Count > 0)
        {
            return declared;
        }

        if (reading.Header.Score == 0)
        {
            return [NoHeadings(reading.File, reading.Header.Layout)];
        }

        var source = new Source(reading.Name, reading.Header.Row);
        List<InputError> faults =
        [
            .. OfColumns(reading)
                .Concat(OfRepeats(reading.Header))
                .Select(fault => new InputError(source, fault.Column, fault.Message)),
        ];

        // Only an inspection goes on to read one of several sheets that fit.
        if (reading is { SheetReason: SheetReason.ComesNearest, IsComplete: true, Sheet: { } sheet })
        {
            List<string> fitting =
            [
                sheet,
                .. reading.OtherSheets.Where(other => other.Fits).Select(other => other.Name),
            ];
            faults.AddRange(
                fitting.Count > 1 ? [reading.File.Refuse(SheetSearch.SeveralFit(reading.File, fitting)).Error] : []
            );
        }

        return faults;
    }

    public static InputError NoHeadings(InputFile file, Layout layout)
    {
        var place = file.Declared.HeaderRow is { } row ? $"row {row}" : $"the first {Limits.HeadingRows} rows";
        return new InputError(
            file.Source,
            null,
            $"No headings were found in {place}. {Needs(layout)} {HowToDeclare(file, layout.Required[0])}"
        );
    }

    private static string Needs(Layout layout) =>
        $"A {layout.Name} table needs a row of headings with "
        + $"{Prose.List(layout.Required.Select(column => column.Name))}.";

    private static string HowToDeclare(InputFile file, Column column) =>
        file.Declared.Form switch
        {
            DeclaredIn.Nowhere => "",
            DeclaredIn.Options => $"Name another heading with --column {column.OurName}=HEADING, "
                + "or give one value for all rows with --set. 'inventory inspect' shows how the file is read.",
            _ => "To name other headings, or to give one value for all rows, declare a [[source]]. "
                + "'inventory inspect' writes one to start from.",
        };

    private static IEnumerable<string> OfDeclaration(Reading reading)
    {
        var header = reading.Header;
        var ours = Prose.List(header.Layout.Columns.Select(column => column.OurName).Distinct());
        foreach (var name in header.UnknownNames)
        {
            yield return $"{Prose.Quote(name)} is not a column of the {header.Layout.Name} table. "
                + $"Our name stands before the equals sign, and the file's after it. Our columns are {ours}.";
        }

        var theirs = Prose.List(header.Cells.Where(cell => cell.Length > 0).Select(Prose.Quote), most: HeadingsListed);
        var absent = header
            .Conditions.Where(condition => condition.Column is { } column && !header.Has(column))
            .Select(condition => condition.Wanted.Name);
        foreach (var heading in header.LackingHeadings.Concat(absent).Distinct())
        {
            yield return $"{reading.Name} has no heading {Prose.Quote(heading)}. Its row {header.Row} has {theirs}. "
                + "Name one of these, or give the row of headings as header_row.";
        }

        foreach (var heading in header.AmbiguousHeadings.Distinct())
        {
            yield return $"{reading.Name} has more than one heading {Prose.Quote(heading)} in row {header.Row}. "
                + "Give the whole heading, or the column's letter, as in \"column C\".";
        }

        foreach (var (column, headings) in header.Addends)
        {
            if (column.Holds != Holds.Amount || headings.DistinctBy(heading => heading.Index).Count() < headings.Count)
            {
                yield return $"The headings for {column.Name} cannot be added up. "
                    + "Give one heading, or several different ones that have amounts.";
            }
        }

        foreach (var column in header.Constants.Keys.Where(header.Columns.ContainsKey))
        {
            yield return $"The column {column.Name} is given both a heading and one value for all rows. "
                + "Keep one of the two.";
        }

        if (reading.Declared.Years is not null && header.IsComplete && YearColumn(header) is null)
        {
            yield return $"{reading.Name} has no column of years, so years cannot pick its rows. "
                + "Name that column under columns, or leave years out.";
        }
    }

    /// <summary>The column that says which year a row is of, if the table has one.</summary>
    public static Column? YearColumn(Header header) =>
        header.Layout.Columns.FirstOrDefault(column =>
            header.Has(column) && (column.Holds == Holds.Date || column.Answers("year"))
        );

    private static IEnumerable<(string Column, string Message)> OfColumns(Reading reading)
    {
        var header = reading.Header;
        var declared = reading.Declared;

        // Among another office's headings, one that is near ours is no slip of the user's.
        var isOwnTable = !header.Layout.IsExport && declared.Columns.Count == 0;
        List<int> unused = [.. header.Unused.Where(i => !declared.SetsAside(header.Cells[i]))];
        foreach (var column in header.Layout.Columns.Where(column => !header.Has(column)))
        {
            var isRequired = header.Layout.Required.Contains(column);
            var slip =
                isRequired || (isOwnTable && !column.IsIncidental)
                    ? unused.FindIndex(i => IsSlip(header.Cells[i], column))
                    : -1;
            if (slip >= 0)
            {
                yield return (
                    header.Cells[unused[slip]],
                    $"The heading is not known. Did you mean '{column.Name}'? "
                        + "Rename it, to something else if it is not that column."
                );
                unused.RemoveAt(slip);
            }
            else if (isRequired)
            {
                yield return (
                    column.Name,
                    $"The column is missing. {Needs(header.Layout)} {HowToDeclare(reading.File, column)}".TrimEnd()
                );
            }
        }
    }

    private static IEnumerable<(string Column, string Message)> OfRepeats(Header header)
    {
        foreach (var (column, heading, first) in header.Repeats)
        {
            yield return (
                heading.Text,
                $"This and {Prose.Quote(first.Text)} are both the column '{column.Name}'. "
                    + "Remove or rename one, or declare which is meant."
            );
        }

        string KeyOf(Heading heading) =>
            header.Spread?.Key.Holds == Holds.Year ? $"{YearText.Parse(heading.Name)}" : Names.Key(heading.Name);
        foreach (
            var same in header
                .Across.GroupBy(heading => (heading.Group, KeyOf(heading)))
                .Where(same => same.Count() > 1)
        )
        {
            yield return (same.Last().Text, "The heading stands twice. Remove one of the two columns.");
        }
    }

    private static bool IsSlip(string text, Column column)
    {
        var name = Names.Key(column.Name);
        return Heading
            .Readings(0, text)
            .Any(heading =>
                Math.Abs(heading.Key.Length - name.Length) <= 2
                && heading.Key.Length > 2
                && heading.Key != name
                && Names.Distance(heading.Key, name) <= (name.Length >= 8 ? 2 : 1)
                && (name.Length >= 5 || (heading.Key[0] == name[0] && heading.Key != "data"))
            );
    }
}
