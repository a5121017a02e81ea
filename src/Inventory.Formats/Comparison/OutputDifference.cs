namespace Inventory.Formats.Comparison;

/// <summary>How a part of an output would change.</summary>
public enum DifferenceKind
{
    /// <summary>Both versions have it, with different content.</summary>
    Changed,

    /// <summary>Only the new outputs have it.</summary>
    Added,

    /// <summary>Only the stored folder has it.</summary>
    Removed,
}

/// <summary>One place in which new outputs differ from those in a folder.</summary>
/// <param name="File">The output's name, such as <c>annex-i.xlsx</c>.</param>
/// <param name="Kind">Whether the part changes, comes or goes.</param>
/// <param name="Item">What the part is, in words for people, such as <c>2024 Pb: value</c>. Its wording may change.</param>
public sealed record OutputDifference(string File, DifferenceKind Kind, string Item)
{
    /// <summary>The sheet, or null outside a workbook.</summary>
    public string? Sheet { get; init; }

    /// <summary>
    /// The cell as a spreadsheet program names it, such as <c>E17</c>, or the first cell of a whole row. It is that of
    /// the stored file, unless the part is added. Null for a whole file, sheet or section.
    /// </summary>
    public string? Cell { get; init; }

    /// <summary>The stored content as the file has it, or null if there is none or it is too large to quote.</summary>
    public string? Old { get; init; }

    /// <summary>The new content as the file would have it, or null if there is none or it is too large to quote.</summary>
    public string? New { get; init; }
}
