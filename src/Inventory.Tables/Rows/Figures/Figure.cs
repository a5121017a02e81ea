using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Tables;

/// <summary>
/// What a cell for a number holds: a number, a notation key, or neither. It is neither after an error too.
/// </summary>
internal readonly record struct Figure
{
    public double? Value { get; init; }

    /// <summary>A key. "Withheld" is C.</summary>
    public NotationKey? Key { get; init; }

    /// <summary>Whether it is written as "&lt;200".</summary>
    public bool IsUpperBound { get; init; }

    /// <summary>Whether it is written as "&gt;99.95".</summary>
    public bool IsLowerBound { get; init; }

    /// <summary>The unit that was typed after the number, or null.</summary>
    public string? Unit { get; init; }

    /// <summary>The flag or footnote's mark after the number, or null.</summary>
    public string? Flag { get; init; }

    /// <summary>The number format, where it shows a unit that has yet to be held against the table's.</summary>
    public ShownNumber? Shown { get; init; }
}

/// <summary>A figure with its unit.</summary>
/// <param name="Value">The number, for the pollutant as Annex I counts it.</param>
/// <param name="Unit">Its unit.</param>
/// <param name="Factor">
/// What the cell's number was multiplied by, as one in sulphur is. The bounds of its interval need the same.
/// </param>
internal readonly record struct Quantity<T>(double Value, T Unit, double Factor)
{
    /// <summary>The unit as the file has it.</summary>
    public string Written { get; init; } = "";
}
