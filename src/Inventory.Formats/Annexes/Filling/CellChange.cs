using Inventory.Tables.Workbooks.Formulas;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Formats.Annexes.Filling;

/// <summary>What filling did to a cell.</summary>
internal enum ChangeKind
{
    /// <summary>A value took the place of another value, or of nothing.</summary>
    Value,

    /// <summary>A value took the place of a formula.</summary>
    FormulaReplaced,

    /// <summary>The formula stays, and its stored result has changed.</summary>
    FormulaResult,
}

/// <summary>A cell that differs between a workbook and its filled copy.</summary>
/// <param name="Place">The cell.</param>
/// <param name="Old">What it held.</param>
/// <param name="New">What it holds, or unknown where a spreadsheet program has to work that out.</param>
/// <param name="Kind">What happened to it.</param>
internal sealed record CellChange(Place Place, CellValue Old, CellValue New, ChangeKind Kind);
