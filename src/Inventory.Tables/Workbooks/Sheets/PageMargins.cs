using System.Text.RegularExpressions;
using Inventory.Tables.Parsing;

namespace Inventory.Tables.Workbooks.Sheets;

/// <summary>Reads the headers and footers of a sheet's printed pages.</summary>
internal static partial class PageMargins
{
    /// <summary>The texts of the left, middle and right parts, without the codes for fonts, dates and page numbers.</summary>
    /// <param name="stored">A header or footer as the workbook stores it, or null where there is none.</param>
    public static IEnumerable<string> TextsOf(string? stored) =>
        PartCode()
            .Split(stored ?? "")
            .Select(part => CellText.Clean(OtherCode().Replace(part, " ")))
            .Where(text => text.Length > 0);

    [GeneratedRegex("(?<!&)&[LCR]")]
    private static partial Regex PartCode();

    // A font's name, a colour, a font's size, or a code of one character.
    [GeneratedRegex("&(\"[^\"]*\"|K[0-9A-Fa-f+-]{6}|[0-9]{1,3}|.)")]
    private static partial Regex OtherCode();
}
