using Inventory.Formats.Annexes.Layout;
using Inventory.Tables.Workbooks.Formulas;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Formats.Annexes.Filling;

/// <summary>
/// Finds the merged cells that would misstate what was entered on a sheet. A merged range shows its first cell alone.
/// That is harmless where the rest is outside the table, or has the same value.
/// </summary>
internal sealed class MergedCells(SheetLayout layout, WorkbookEdits edits)
{
    /// <summary>An error for each such range. Call it before the edits are applied.</summary>
    public IEnumerable<InputError> Faults(string file)
    {
        var entered = edits
            .Entered.Keys.Where(place => place.Sheet == layout.Sheet)
            .Select(place => place.At)
            .Order()
            .ToList();
        return layout
            .Sheet.Merged.Where(area => entered.Exists(area.Contains))
            .Select(area => FaultOf(area, entered, file))
            .OfType<InputError>();
    }

    private InputError? FaultOf(Area area, List<Address> entered, string file)
    {
        var shown = NewValue(area.First);
        bool IsMisstated(Address at) => area.Contains(at) && !WorkbookEdits.AreSame(NewValue(at), shown);

        var range = $"{area.First}:{area.Last}";
        var remedy = $"Unmerge {range} in the workbook, and fill it again.";
        var hidden = entered.FindAll(IsMisstated);
        if (hidden.Count > 0)
        {
            return layout.Error(
                file,
                hidden[0],
                $"The value for {hidden[0]} would be hidden, "
                    + $"because the merged cell {range} shows only {area.First}. {remedy}"
            );
        }

        var showsWhatItDid = WorkbookEdits.AreSame(edits.Old(new Place(layout.Sheet, area.First)), shown);
        if (showsWhatItDid)
        {
            return null;
        }

        var covered = TableCells().Where(IsMisstated).ToList();
        if (covered.Count == 0)
        {
            return null;
        }

        return layout.Error(
            file,
            area.First,
            $"The value for {area.First} would be shown for {covered[0]} too, "
                + $"because {range} is one merged cell. {remedy}"
        );
    }

    private CellValue NewValue(Address at)
    {
        var place = new Place(layout.Sheet, at);
        return edits.Entered.TryGetValue(place, out var value) ? value : edits.Old(place);
    }

    /// <summary>
    /// The cells that stand for a figure: those in a row with a code, and in a column with a unit or of activity.
    /// </summary>
    private IEnumerable<Address> TableCells() =>
        from row in layout.Rows
        from column in Enumerable.Range(row.At.Column + 1, Math.Max(0, layout.Sheet.End.Column - row.At.Column))
        where
            column == layout.ActivityColumn
            || (column >= layout.Columns[0].Column && !layout.Sheet[layout.UnitsRow, column].IsEmpty)
        select new Address(row.Row, column);
}
