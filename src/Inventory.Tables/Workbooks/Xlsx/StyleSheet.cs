using System.Globalization;
using System.Xml;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Tables.Workbooks.Xlsx;

/// <summary>Reads the formats of a workbook's cells.</summary>
internal static class StyleSheet
{
    /// <summary>The format of each style, by the index that cells refer to it with.</summary>
    public static List<CellFormat> Read(XmlReader reader, bool countsFrom1904)
    {
        var codes = new Dictionary<int, string>();
        var fontIsStruck = new List<bool>();
        var styles = new List<(int Format, int Font)>();
        var section = "";
        while (reader.Read())
        {
            if (reader.NodeType != XmlNodeType.Element)
            {
                continue;
            }

            section = reader.Depth == 1 ? reader.LocalName : section;
            switch (section, reader.LocalName)
            {
                case ("numFmts", "numFmt"):
                    codes[Index(reader, "numFmtId")] = reader.GetAttribute("formatCode") ?? "General";
                    break;
                case ("fonts", "font"):
                    fontIsStruck.Add(false);
                    break;
                case ("fonts", "strike") when fontIsStruck.Count > 0:
                    fontIsStruck[^1] = reader.GetAttribute("val") is null or "1" or "true";
                    break;
                case ("cellXfs", "xf"):
                    styles.Add((Index(reader, "numFmtId"), Index(reader, "fontId")));
                    break;
            }
        }

        // A workbook has thousands of styles, and only a few number formats among them.
        var looks = styles.ConvertAll(style => (style.Format, IsStruck: fontIsStruck.ElementAtOrDefault(style.Font)));
        var formats = looks
            .Distinct()
            .ToDictionary(
                look => look,
                look => new CellFormat(codes.GetValueOrDefault(look.Format) ?? BuiltIn(look.Format))
                {
                    IsStruckOut = look.IsStruck,
                    CountsFrom1904 = countsFrom1904,
                }
            );
        return looks.ConvertAll(look => formats[look]);
    }

    private static int Index(XmlReader element, string attribute) =>
        int.TryParse(element.GetAttribute(attribute), CultureInfo.InvariantCulture, out var index) ? index : 0;

    // ECMA-376, part 1, 18.8.30. Only the kind of each format matters here, and not its exact look.
    private static string BuiltIn(int id) =>
        id switch
        {
            9 or 10 => "0%",
            46 => "[h]:mm:ss",
            (>= 14 and <= 22) or (>= 27 and <= 36) or 45 or 47 or (>= 50 and <= 58) => "yyyy-mm-dd hh:mm:ss",
            _ => "General",
        };
}
