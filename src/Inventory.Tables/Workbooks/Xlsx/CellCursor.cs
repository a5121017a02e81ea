using System.Globalization;
using System.Xml;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Tables.Workbooks.Xlsx;

/// <summary>
/// Follows the place in a sheet's XML. A row or cell may leave out its address, and then comes after the one before.
/// </summary>
internal sealed class CellCursor
{
    public Address At { get; private set; }

    public int EnterRow(XmlReader row)
    {
        At = new Address(
            row.GetAttribute("r") is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : At.Row + 1,
            0
        );
        return At.Row is > 0 and <= Address.LastRow
            ? At.Row
            : throw new InvalidDataException("A row lies outside the sheet.");
    }

    public Address EnterCell(XmlReader cell) =>
        At = cell.GetAttribute("r") is { } address
            ? Address.Parse(address) ?? throw new InvalidDataException($"{address} is no cell's address.")
            : At with
            {
                Column = At.Column + 1,
            };
}
