using System.Globalization;
using System.Text;
using System.Xml;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Tables.Workbooks.Writing;

/// <summary>
/// The XML of a cell's value. Text is stored as a string in the cell itself, so that it is never a formula and no other
/// part changes.
/// </summary>
internal static class CellXml
{
    private const int LongestText = 32_767;

    /// <summary>The <c>t</c> attribute with its leading space, or nothing for a number.</summary>
    public static string Type(CellValue value, bool ofFormula = false) =>
        value.Kind switch
        {
            CellKind.Text => ofFormula ? " t=\"str\"" : " t=\"inlineStr\"",
            CellKind.Boolean => " t=\"b\"",
            CellKind.Error => " t=\"e\"",
            _ => "",
        };

    /// <summary>
    /// The element that holds the value. <paramref name="prefix"/> is the sheet's namespace prefix with its colon.
    /// </summary>
    public static string Content(CellValue value, string prefix = "", bool ofFormula = false) =>
        value.Kind switch
        {
            CellKind.Blank or CellKind.Unknown => "",
            CellKind.Text when !ofFormula => InlineString(value, prefix),
            CellKind.Text or CellKind.Error => $"<{prefix}v>{Text(value)}</{prefix}v>",
            _ => $"<{prefix}v>{value.Number.ToString("R", CultureInfo.InvariantCulture)}</{prefix}v>",
        };

    /// <summary>Text for an element or an attribute. A character that XML cannot hold becomes a space.</summary>
    public static string Escape(string text)
    {
        var xml = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            xml.Append(
                rune.Value switch
                {
                    '<' => "&lt;",
                    '>' => "&gt;",
                    '&' => "&amp;",
                    '"' => "&quot;",
                    _ => rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? " " : rune.ToString(),
                }
            );
        }

        return xml.ToString();
    }

    private static string InlineString(CellValue value, string prefix)
    {
        var space = value.Text == value.Text?.Trim() ? "" : " xml:space=\"preserve\"";
        return $"<{prefix}is><{prefix}t{space}>{Text(value)}</{prefix}t></{prefix}is>";
    }

    // Spreadsheets read _x0041_ as the letter A, unless its first underscore is itself written that way.
    private static string Text(CellValue value) =>
        Escape(value.Text is { Length: > LongestText } text ? text[..LongestText] : value.Text ?? "")
            .Replace("_x", "_x005F_x", StringComparison.Ordinal);
}
