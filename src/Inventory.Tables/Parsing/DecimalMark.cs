namespace Inventory.Tables.Parsing;

/// <summary>The sign between the whole part of a number and its decimals.</summary>
public enum DecimalMark
{
    /// <summary>1.234 is a little more than one.</summary>
    Point,

    /// <summary>1,234 is a little more than one.</summary>
    Comma,
}
