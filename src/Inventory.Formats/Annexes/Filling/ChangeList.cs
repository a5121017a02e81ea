using Inventory.Formats.Annexes.Layout;
using Inventory.Formats.Output;
using Inventory.Tables.Workbooks.Formulas;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Text;

namespace Inventory.Formats.Annexes.Filling;

/// <summary>Names the changes by their rows and columns.</summary>
internal static class ChangeList
{
    /// <summary>
    /// The changes in the workbook's order. A public list has no old figures, since one may be the production that is
    /// now withheld.
    /// </summary>
    public static List<ListedChange> Of(Book book, List<SheetLayout> layouts, List<CellChange> changes, bool isPublic)
    {
        var layoutOf = layouts.ToDictionary(layout => layout.Sheet);
        var changesOf = changes.ToLookup(change => change.Place.Sheet);
        return
        [
            .. from sheet in book.Sheets
            from change in changesOf[sheet].OrderBy(change => change.Place.At)
            select Describe(change, layoutOf.GetValueOrDefault(sheet), isPublic),
        ];
    }

    public static OutputTable ToTable(IEnumerable<FilledWorkbook> workbooks) =>
        new(
            ["workbook", "sheet", "cell", "nfr", "item", "old", "new", "change"],
            workbooks.SelectMany(workbook =>
                workbook.Changes.Select(change =>
                    new Field[]
                    {
                        OutputNames.Workbook(workbook.IsProjection),
                        change.Sheet,
                        change.At.ToString(),
                        change.Nfr,
                        change.Item,
                        FieldOf(change.Old),
                        FieldOf(change.New),
                        NameOf(change.Kind),
                    }
                )
            )
        );

    /// <summary>
    /// The changes in a few lines for the terminal: one for each code's row, with its columns and sheets.
    /// </summary>
    public static IEnumerable<string> Summary(FilledWorkbook workbook)
    {
        var count = workbook.Changes.Count;
        yield return $"{OutputNames.Workbook(workbook.IsProjection)} is a copy of your {workbook.Original}, filled on "
            + $"{Prose.Count(workbook.SheetsFilled, "sheet")}. "
            + (
                count == 0
                    ? "No cell changed."
                    : $"{Prose.Count(count, "cell")} changed, as {OutputNames.AnnexChanges} lists:"
            );

        foreach (var row in workbook.Changes.GroupBy(RowName).OrderBy(row => row.First().At.Row))
        {
            var sheets = SheetNames.List(row.Select(change => change.Sheet));
            yield return $"  {row.Key}: {Prose.Count(row.Count(), "cell")} on {sheets}{ItemsInBrackets(row)}";
        }
    }

    private static ListedChange Describe(CellChange change, SheetLayout? layout, bool isPublic)
    {
        var at = change.Place.At;

        return new ListedChange(
            change.Place.Sheet.Name,
            at,
            layout?.RowNumbered(at.Row)?.Code,
            layout?.ItemAt(at),
            isPublic ? CellValue.Blank : change.Old,
            change.New,
            change.Kind
        );
    }

    private static string RowName(ListedChange change) =>
        change switch
        {
            { Nfr: { } code } => code,
            { Item: null } => "other formulas",
            _ => "header",
        };

    private static string ItemsInBrackets(IEnumerable<ListedChange> row)
    {
        var items = row.OrderBy(change => change.At.Column)
            .Select(change => change.Item)
            .OfType<string>()
            .Distinct()
            .ToList();
        return items.Count > 0 ? $" ({Prose.List(items, most: 6)})" : "";
    }

    private static string NameOf(ChangeKind kind) =>
        kind switch
        {
            ChangeKind.FormulaResult => "formula result",
            ChangeKind.FormulaReplaced => "formula replaced",
            _ => "value",
        };

    private static Field FieldOf(CellValue value) =>
        value.Kind switch
        {
            CellKind.Number => Field.Number(value.Number, Numbers.FileDigits),
            CellKind.Unknown => Field.Empty,
            _ => value.ToString(),
        };
}
