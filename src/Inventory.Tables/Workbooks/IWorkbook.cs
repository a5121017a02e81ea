using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Tables.Workbooks;

/// <summary>A sheet's name, and whether its tab is hidden.</summary>
internal sealed record SheetTab(string Name, bool IsHidden);

/// <summary>
/// A workbook whose sheets can be read as streams of rows, any number of times and side by side.
/// A damaged file makes any member throw, so call them through <see cref="Workbook.Guard"/>.
/// </summary>
internal interface IWorkbook
{
    IReadOnlyList<SheetTab> Tabs { get; }

    /// <summary>
    /// The rows of the sheet with this index. A formula's result is one that a program has worked out.
    /// </summary>
    IEnumerable<StoredRow> Rows(int sheet);

    SheetFrame Frame(int sheet);
}
