using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Tables.Workbooks.Xlsx;

/// <summary>
/// Follows the place in a sheet's XML. A row or cell may leave out its address, and then comes after the one before.
/// </summary>
internal sealed class CellCursor
{
    public Address At { get; private set; }

    /// <summary>Moves to the row that the reader is on, and gives its number.</summary>
    /// <exception cref="InvalidDataException">The row lies outside the sheet.</exception>
    public int EnterRow(XmlReader row) => EnterRow(row.GetAttribute("r"));

    /// <inheritdoc cref="EnterRow(XmlReader)"/>
    public int EnterRow(XElement row) => EnterRow((string?)row.Attribute("r"));

    /// <summary>Moves to the cell that the reader is on, and gives its address.</summary>
    /// <exception cref="InvalidDataException">The cell's address cannot be read.</exception>
    public Address EnterCell(XmlReader cell) => EnterCell(cell.GetAttribute("r"));

    /// <inheritdoc cref="EnterCell(XmlReader)"/>
    public Address EnterCell(XElement cell) => EnterCell((string?)cell.Attribute("r"));

    private int EnterRow(string? text)
    {
        var number = text is not null ? int.Parse(text, CultureInfo.InvariantCulture) : At.Row + 1;
        if (number is < 1 or > Address.LastRow)
        {
            throw new InvalidDataException("A row lies outside the sheet.");
        }

        At = new Address(number, 0);
        return number;
    }

    private Address EnterCell(string? text)
    {
        var address = text is null ? At with { Column = At.Column + 1 } : Address.Parse(text);
        At = address ?? throw new InvalidDataException($"{text} is no cell's address.");
        return At;
    }
}
