using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Formats.Annexes.Filling;

/// <summary>A changed cell, as the user is told of it.</summary>
/// <param name="Sheet">The sheet's name.</param>
/// <param name="At">The cell.</param>
/// <param name="Nfr">The code or name of its row, if it has one.</param>
/// <param name="Item">
/// A pollutant, <c>activity</c>, <c>activity unit</c>, <c>date</c> or <c>version</c>, if it is one of them.
/// </param>
/// <param name="Old">What it held.</param>
/// <param name="New">What it holds.</param>
/// <param name="Kind">What happened to it.</param>
internal sealed record ListedChange(
    string Sheet,
    Address At,
    string? Nfr,
    string? Item,
    CellValue Old,
    CellValue New,
    ChangeKind Kind
);
