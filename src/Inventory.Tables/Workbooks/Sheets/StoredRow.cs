namespace Inventory.Tables.Workbooks.Sheets;

/// <summary>A cell that holds something, as a workbook stores it.</summary>
/// <param name="At">Where it stands.</param>
/// <param name="Value">Its value, or its formula's result. The result is unknown where none is stored.</param>
/// <param name="Format">How it is shown.</param>
/// <param name="Formula">Its formula, if it has one.</param>
internal readonly record struct StoredCell(Address At, CellValue Value, CellFormat Format, CellFormula? Formula = null)
{
    /// <summary>Whether the value is a formula's result that a script stored, and that could not be checked.</summary>
    public bool IsUnverified { get; init; }

    /// <summary>Whether the value is a formula's 0 that comes from no typed 0, and so may stand for an empty cell.</summary>
    public bool IsHollowZero { get; init; }
}

/// <summary>One row of a sheet.</summary>
/// <param name="Number">Its number, from 1.</param>
/// <param name="IsHidden">Whether it is hidden, by hand or by a filter.</param>
/// <param name="Cells">The cells that hold something.</param>
internal sealed record StoredRow(int Number, bool IsHidden, List<StoredCell> Cells);

/// <summary>What a sheet stores apart from its rows.</summary>
internal sealed class SheetFrame
{
    public List<Area> Merged { get; } = [];

    /// <summary>The hidden columns, from 1.</summary>
    public HashSet<int> HiddenColumns { get; } = [];

    public Dictionary<Address, string> Comments { get; } = [];

    /// <summary>The texts of the headers and footers of the printed pages.</summary>
    public List<string> PrintedTexts { get; } = [];

    /// <summary>Whether the sheet has a table that formulas can refer to by name.</summary>
    public bool HasTable { get; set; }
}
