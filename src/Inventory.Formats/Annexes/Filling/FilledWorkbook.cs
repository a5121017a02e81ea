namespace Inventory.Formats.Annexes.Filling;

/// <summary>The filled copy of a workbook.</summary>
/// <param name="Original">The name of the workbook that it is a copy of.</param>
/// <param name="IsProjection">Whether it is Annex IV.</param>
/// <param name="Content">The xlsx file.</param>
/// <param name="Changes">Every cell that differs from the original, by sheet, row and column.</param>
/// <param name="SheetsFilled">How many sheets the project had figures for.</param>
/// <param name="Findings">What was found.</param>
internal sealed record FilledWorkbook(
    string Original,
    bool IsProjection,
    byte[] Content,
    IReadOnlyList<ListedChange> Changes,
    int SheetsFilled,
    IReadOnlyList<Finding> Findings
);
