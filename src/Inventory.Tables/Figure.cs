namespace Inventory.Tables;

/// <summary>What a cell for a number holds: a number, a notation key, or neither. It is neither after an error too.</summary>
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
}
