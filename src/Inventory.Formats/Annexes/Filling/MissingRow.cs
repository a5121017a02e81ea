using Inventory.Formats.Annexes.Layout;
using Inventory.Tables.Workbooks.Formulas;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Tables.Workbooks.Xlsx;

namespace Inventory.Formats.Annexes.Filling;

/// <summary>Our own annexes start with one category's row. This adds the row of a further one.</summary>
internal static class MissingRow
{
    /// <summary>Adds the category's row to the layout and to the copy, if the sheet is ours and the row is empty.</summary>
    public static void Add(SheetLayout layout, Category category, WorkbookEdits edits)
    {
        var sheet = layout.Sheet;
        if (!CategoryWorkbook.HasOurLayout(layout) || !IsEmpty(sheet, category.AnnexRow))
        {
            return;
        }

        edits.NewRows[sheet] = new RowLook(layout.Rows[0].Row, category.AnnexRow);
        layout.Rows.Add(new NfrRow(layout.Rows[0].At with { Row = category.AnnexRow }, category.Nfr, RowRole.Category));
        foreach (var (column, value) in CategoryWorkbook.FixedCells(category))
        {
            edits.Set(new Place(sheet, new Address(category.AnnexRow, column)), value);
        }

        // The note says that all other rows are empty.
        var note = new Address(CategoryWorkbook.NoteRow, 1);
        if (layout.RowNumbered(note.Row) is null)
        {
            edits.Set(new Place(sheet, note), CellValue.Blank);
        }
    }

    private static bool IsEmpty(Sheet sheet, int row) =>
        Enumerable.Range(1, sheet.End.Column).All(column => sheet[row, column].IsEmpty);
}
