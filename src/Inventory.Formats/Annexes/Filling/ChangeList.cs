using Inventory.Formats.Annexes.Layout;
using Inventory.Formats.Output;
using Inventory.Tables.Workbooks.Formulas;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Text;

namespace Inventory.Formats.Annexes.Filling;

/// <summary>A changed cell, as the user is told of it.</summary>
/// <param name="Sheet">The sheet's name.</param>
/// <param name="At">The cell.</param>
/// <param name="Nfr">The code or name of its row, if it has one.</param>
/// <param name="Item">
/// A pollutant, <c>activity</c>, <c>activity unit</c>, <c>date</c> or <c>version</c>, if it is one of them.
/// </param>
/// <param name="Old">What it held.</param>
/// <param name="New">What it holds.</param>
/// <param name="Kind"><c>value</c>, <c>formula result</c> or <c>formula replaced</c>.</param>
internal sealed record ListedChange(
    string Sheet,
    Address At,
    string? Nfr,
    string? Item,
    CellValue Old,
    CellValue New,
    string Kind
);

/// <summary>Names the changes by their rows and columns.</summary>
internal static class ChangeList
{
    public const string FileName = "annex-changes.csv";

    /// <summary>
    /// The changes in the workbook's order. A public list has no old figures, since one may be the production that is
    /// now withheld.
    /// </summary>
    public static List<ListedChange> Of(Book book, List<SheetLayout> layouts, List<CellChange> changes, bool isPublic)
    {
        var (layoutOf, changesOf) = (
            layouts.ToDictionary(layout => layout.Sheet),
            changes.ToLookup(change => change.Place.Sheet)
        );
        return
        [
            .. book
                .Sheets.SelectMany(sheet => changesOf[sheet].OrderBy(change => change.Place.At))
                .Select(change =>
                {
                    var (layout, at) = (layoutOf.GetValueOrDefault(change.Place.Sheet), change.Place.At);
                    var row = layout?.Rows.Find(its => its.Row == at.Row);
                    var kind =
                        change.IsFormula ? "formula result"
                        : change.WasFormula ? "formula replaced"
                        : "value";
                    return new ListedChange(
                        change.Place.Sheet.Name,
                        at,
                        row?.Code,
                        layout is null ? null : ItemAt(layout, at, row),
                        isPublic ? CellValue.Blank : change.Old,
                        change.New,
                        kind
                    );
                }),
        ];
    }

    public static OutputTable ToTable(IEnumerable<FilledWorkbook> workbooks) =>
        new(
            ["workbook", "sheet", "cell", "nfr", "item", "old", "new", "change"],
            workbooks.SelectMany(workbook =>
                workbook.Changes.Select(change =>
                    new Field[]
                    {
                        AnnexSet.NameOf(workbook.IsProjection),
                        change.Sheet,
                        change.At.ToString(),
                        change.Nfr,
                        change.Item,
                        FieldOf(change.Old),
                        FieldOf(change.New),
                        change.Kind,
                    }
                )
            )
        );

    /// <summary>
    /// The changes in a few lines for the terminal: one for each code's row, with its columns and sheets.
    /// </summary>
    public static IEnumerable<string> Summary(FilledWorkbook workbook)
    {
        var (count, name) = (workbook.Changes.Count, AnnexSet.NameOf(workbook.IsProjection));
        yield return $"{name} is a copy of your {workbook.Original}, filled on "
            + $"{Prose.Count(workbook.SheetsFilled, "sheet")}. "
            + (count == 0 ? "No cell changed." : $"{Prose.Count(count, "cell")} changed, as {FileName} lists:");
        foreach (
            var row in workbook
                .Changes.GroupBy(change => change.Nfr ?? (change.Item is null ? "other formulas" : "header"))
                .OrderBy(row => row.First().At.Row)
        )
        {
            var items = row.OrderBy(change => change.At.Column)
                .Select(change => change.Item)
                .OfType<string>()
                .Distinct()
                .ToList();
            var where = SheetNames.List(row.Select(change => change.Sheet));
            yield return $"  {row.Key}: {Prose.Count(row.Count(), "cell")} on "
                + $"{where}{(items.Count > 0 ? $" ({Prose.List(items, most: 6)})" : "")}";
        }
    }

    private static Field FieldOf(CellValue value) =>
        value.Kind switch
        {
            CellKind.Number => Field.Number(value.Number, Numbers.FileDigits),
            CellKind.Unknown => Field.Empty,
            _ => value.ToString(),
        };

    private static string? ItemAt(SheetLayout layout, Address at, NfrRow? row) =>
        at == layout.Header.DateAt ? "date"
        : at == layout.Header.VersionAt ? "version"
        : row is null ? null
        : at.Column == layout.ActivityColumn ? "activity"
        : at.Column == layout.ActivityUnitColumn ? "activity unit"
        : layout.Columns.Find(column => column.Column == at.Column)?.Pollutant.Id;
}
