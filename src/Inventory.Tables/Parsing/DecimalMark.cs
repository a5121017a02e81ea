namespace Inventory.Tables.Parsing;

internal enum DecimalMark
{
    Point,
    Comma,
}
