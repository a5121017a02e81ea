namespace Inventory.Tables.Cursors;

/// <summary>A row with its number.</summary>
internal sealed record Line(int Row, string[] Cells)
{
    /// <summary>The cells that hold something, joined by spaces.</summary>
    public string Text => string.Join(' ', Cells.Where(cell => cell.Length > 0));

    /// <summary>How many cells hold something.</summary>
    public int Filled => Cells.Count(cell => cell.Length > 0);
}
