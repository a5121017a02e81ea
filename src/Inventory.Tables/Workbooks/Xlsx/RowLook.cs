using System.Xml.Linq;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Tables.Workbooks.Xlsx;

/// <summary>Gives an empty row the height and the cell styles of another row of its sheet.</summary>
/// <param name="From">The row whose look is copied.</param>
/// <param name="To">The empty row. It need not be stored yet.</param>
internal sealed record RowLook(int From, int To)
{
    public void Apply(XDocument sheet)
    {
        var cursor = new CellCursor();
        var rows = XlsxFile.Named(sheet, "row").ToDictionary(cursor.EnterRow);
        var copy = new XElement(rows[From]);
        copy.SetAttributeValue("r", To);
        foreach (var cell in copy.Elements().Where(element => element.Name.LocalName == "c"))
        {
            cell.RemoveNodes();
            cell.SetAttributeValue("t", null);
            cell.SetAttributeValue("r", new Address(To, cursor.EnterCell(cell).Column).ToString());
        }

        if (rows.TryGetValue(To, out var stored))
        {
            stored.ReplaceWith(copy);
        }
        else
        {
            rows[rows.Keys.Where(row => row < To).Max()].AddAfterSelf(copy);
        }
    }
}
