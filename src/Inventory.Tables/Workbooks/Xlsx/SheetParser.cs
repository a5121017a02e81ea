using System.Globalization;
using System.Xml;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Tables.Workbooks.Xlsx;

/// <summary>Streams a worksheet's XML into its values and formulas. Cells that have only a style are not kept.</summary>
internal sealed class SheetParser(XmlReader reader, Sheet sheet, List<RichText> strings)
{
    private readonly CellCursor cursor = new();
    private readonly Dictionary<string, CellFormula> shared = [];
    private readonly List<(Address At, string Index)> sharers = [];

    /// <summary>The workbook's shared texts, by their index.</summary>
    public static List<RichText> ReadStrings(XmlReader reader)
    {
        var strings = new List<RichText>();
        while (reader.Read())
        {
            if (reader is { NodeType: XmlNodeType.Element, LocalName: "si" })
            {
                strings.Add(RichText.Read(reader));
            }
        }

        return strings;
    }

    public void Read(int lastRow, int mostCells)
    {
        var inData = false;
        while (reader.Read() && cursor.At.Row <= lastRow && sheet.Count <= mostCells)
        {
            switch (reader.NodeType, reader.LocalName)
            {
                case (XmlNodeType.Element, "c") when inData:
                    ReadCell(cursor.EnterCell(reader));
                    break;
                case (XmlNodeType.Element, "row") when inData:
                    cursor.EnterRow(reader);
                    break;
                case (XmlNodeType.Element or XmlNodeType.EndElement, "sheetData"):
                    inData = reader is { NodeType: XmlNodeType.Element, IsEmptyElement: false };
                    break;
                case (XmlNodeType.Element, "mergeCell") when Area.Parse(reader.GetAttribute("ref") ?? "") is { } area:
                    sheet.Merged.Add(area);
                    break;
                case (XmlNodeType.Element, "tablePart"):
                    sheet.HasTable = true;
                    break;
            }
        }

        foreach (var (at, index) in sharers)
        {
            sheet.Formulas[at] = shared.GetValueOrDefault(index) ?? new CellFormula("", at);
        }
    }

    private void ReadCell(Address at)
    {
        if (reader.IsEmptyElement)
        {
            return;
        }

        var (type, depth, hasFormula) = (reader.GetAttribute("t"), reader.Depth, false);
        var value = CellValue.Blank;
        while (reader.Read() && reader.Depth > depth)
        {
            switch (reader.NodeType == XmlNodeType.Element && reader.Depth == depth + 1 ? reader.LocalName : null)
            {
                case "v":
                    value = ValueOf(RichText.ReadContent(reader), type);
                    break;
                case "is":
                    value = RichText.Read(reader).Text;
                    break;
                case "f":
                    hasFormula = true;
                    ReadFormula(at);
                    break;
            }
        }

        if (value.Kind != CellKind.Blank || hasFormula)
        {
            sheet[at] = value.Kind == CellKind.Blank ? CellValue.Unknown : value;
        }
    }

    private void ReadFormula(Address at)
    {
        var (type, index, range) = (
            reader.GetAttribute("t"),
            reader.GetAttribute("si") ?? "",
            reader.GetAttribute("ref")
        );
        var formula = new CellFormula(
            RichText.ReadContent(reader),
            at,
            type is "array" or "dataTable" ? Area.Parse(range ?? "") ?? new Area(at, at) : null
        );
        if (type == "shared" && formula.Text.Length == 0)
        {
            sharers.Add((at, index));
            return;
        }

        sheet.Formulas[at] = formula;
        if (formula.Array is { } array)
        {
            sheet.Arrays.Add(array);
        }

        if (type == "shared")
        {
            shared[index] = formula;
        }
    }

    private CellValue ValueOf(string text, string? type) =>
        type switch
        {
            "str" or "inlineStr" or "d" => XmlConvert.DecodeName(text),
            _ when text.Length == 0 => CellValue.Blank,
            "s" => strings[int.Parse(text, CultureInfo.InvariantCulture)].Text,
            "b" => CellValue.Truth(text is "1" or "true"),
            "e" => CellValue.Error(text),
            _ => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
                ? number
                : CellValue.Error("#NUM!"),
        };
}
