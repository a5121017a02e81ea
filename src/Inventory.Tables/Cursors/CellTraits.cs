using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Tables.Cursors;

/// <summary>A range of merged cells, with the text of its first.</summary>
internal sealed record MergedCells(Area Area, string Text);

/// <summary>What a sheet shows of a cell beyond its text.</summary>
internal sealed record CellTraits
{
    public static CellTraits None { get; } = new();

    /// <summary>What the number format adds to the number or changes in it.</summary>
    public ShownNumber? Shown { get; init; }

    /// <summary>Whether its column is hidden, or its format shows nothing.</summary>
    public bool IsHidden { get; init; }

    public bool IsStruckOut { get; init; }

    /// <inheritdoc cref="CellFormat.ShowsOnlyMonth"/>
    public bool ShowsOnlyMonth { get; init; }

    /// <inheritdoc cref="StoredCell.IsUnverified"/>
    public bool IsUnverified { get; init; }

    /// <inheritdoc cref="StoredCell.IsHollowZero"/>
    public bool IsHollowZero { get; init; }

    public string? Comment { get; init; }

    /// <summary>The merged cells that it is one of.</summary>
    public MergedCells? Merged { get; init; }
}
