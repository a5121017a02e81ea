using Inventory.Formats.Annexes.Layout;
using Inventory.Tables.Workbooks.Formulas;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Text;

namespace Inventory.Formats.Annexes.Filling;

/// <summary>Moves a sheet's typed national and compliance totals by the change in copper.</summary>
internal sealed class Totals(SheetLayout layout, NfrRow copper, WorkbookEdits edits, FillLog log)
{
    public void Follow(PollutantColumn column, Entry old, Entry now)
    {
        var (was, @is) = (old.Number ?? 0, now.Number ?? 0);

        // A total may well hold a figure that its row shows as C.
        var isHidden = old.IsOdd || (old.Key == NotationKey.C && now.Number is not null);
        if (!old.IsOdd && (old.Number is null) == (now.Number is null) && Tolerance.Same(was, @is))
        {
            return;
        }

        var isAlone = !layout.Rows.Exists(row =>
            row.Role == RowRole.Category
            && row != copper
            && EntryAt(row, column) is { Number: not null } or { IsOdd: true }
        );
        var national = layout.Rows.Find(row => row.Role == RowRole.NationalTotal);
        foreach (var row in layout.Rows.Where(row => row.Role is RowRole.NationalTotal or RowRole.ComplianceTotal))
        {
            var (place, total) = (PlaceOf(row, column), EntryAt(row, column));
            if (layout.Sheet.IsCalculated(place.At))
            {
                log.ExpectRecalculation(layout, column.Pollutant, place);
            }
            else if (total.Number is { } number)
            {
                // Copper that was all there is leaves no trace of rounding, and no zero in place of its key.
                var rest = Tolerance.Same(number, was) ? 0 : number - was;
                edits.Set(place, rest == 0 && isAlone && now.Key is { } key ? key.ToString() : rest + @is);
                if (isHidden || (rest < 0 && row == national))
                {
                    Warn(
                        column,
                        place,
                        isHidden
                            ? "is moved as if copper had been 0, since its old cell held no number"
                            : "was less than copper alone"
                    );
                }
            }
            else if (now.Number is not null && (row == national || IsKeyedLike(row, national, column)))
            {
                if (isAlone && total.Key is not (null or NotationKey.C))
                {
                    edits.Set(place, @is);
                }
                else
                {
                    Warn(
                        column,
                        place,
                        $"is {(layout.Sheet[place.At].IsEmpty ? "blank" : Prose.Quote(layout.Sheet[place.At].ToString()))} "
                            + "and stays so, although copper has a number"
                    );
                }
            }
        }
    }

    // A compliance total that has a key because the national total has, and not because the country does not report it.
    private bool IsKeyedLike(NfrRow row, NfrRow? national, PollutantColumn column) =>
        national is not null
        && EntryAt(national, column).Key is { } key
        && key == EntryAt(row, column).Key
        && layout.Columns.Exists(other => EntryAt(row, other).Number is not null);

    private Place PlaceOf(NfrRow row, PollutantColumn column) => new(layout.Sheet, new Address(row.Row, column.Column));

    private Entry EntryAt(NfrRow row, PollutantColumn column) => Entry.Of(edits.Old(PlaceOf(row, column)));

    private void Warn(PollutantColumn column, Place place, string what) =>
        log.Warn(
            FindingKind.WorkbookTotal,
            layout,
            column.Pollutant,
            "a typed total needs a look",
            $"has a total of {column.Pollutant} in {place.At} that {what}. Check it in the filled copy."
        );
}
