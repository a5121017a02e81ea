using System.Globalization;
using System.Xml;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Tables.Workbooks.Xlsx;

/// <summary>Streams a worksheet's XML as rows. Cells that have only a style are not kept.</summary>
/// <param name="reader">A reader before the sheet's first node.</param>
/// <param name="file">The workbook, for its shared texts and formats.</param>
/// <param name="frame">
/// Takes what the sheet stores around its rows. It is whole once the last row has been read.
/// </param>
internal sealed class SheetParser(XmlReader reader, XlsxFile file, SheetFrame frame)
{
    private readonly CellCursor cursor = new();
    private readonly Dictionary<string, CellFormula> shared = [];

    /// <summary>The workbook's shared texts, by their index.</summary>
    public static List<string> ReadStrings(XmlReader reader)
    {
        var strings = new List<string>();
        while (reader.Read())
        {
            if (reader is { NodeType: XmlNodeType.Element, LocalName: "si" })
            {
                strings.Add(RichText.Read(reader));
            }
        }

        return strings;
    }

    public IEnumerable<StoredRow> Rows()
    {
        while (reader.Read())
        {
            if (reader is { NodeType: XmlNodeType.Element, LocalName: "row", Depth: 2 })
            {
                yield return ReadRow();
            }
            else
            {
                NoteFrame();
            }
        }
    }

    /// <summary>Fills the frame without looking at the rows.</summary>
    public void ReadFrame()
    {
        while (reader.Read())
        {
            if (reader is { NodeType: XmlNodeType.Element, LocalName: "sheetData" })
            {
                reader.Skip();
            }

            NoteFrame();
        }
    }

    private bool IsHidden(string size) =>
        reader.GetAttribute("hidden") is "1" or "true" || reader.GetAttribute(size) is "0" or "0.0";

    private void NoteFrame()
    {
        switch (reader.NodeType == XmlNodeType.Element ? reader.LocalName : null)
        {
            case "mergeCell" when Area.Parse(reader.GetAttribute("ref") ?? "") is { } area:
                frame.Merged.Add(area);
                break;
            case "col" when IsHidden("width") && ColumnNumber("min") is { } first && ColumnNumber("max") is { } last:
                frame.HiddenColumns.UnionWith(Enumerable.Range(first, Math.Max(last - first + 1, 0)));
                break;
            case "oddHeader" or "oddFooter" or "evenHeader" or "evenFooter" or "firstHeader" or "firstFooter":
                frame.PrintedTexts.AddRange(PageMargins.TextsOf(XmlConvert.DecodeName(RichText.ReadContent(reader))));
                break;
            case "tablePart":
                frame.HasTable = true;
                break;
        }
    }

    private int? ColumnNumber(string attribute) =>
        int.TryParse(reader.GetAttribute(attribute), CultureInfo.InvariantCulture, out var number)
            ? Math.Clamp(number, 1, Address.LastColumn)
            : null;

    private StoredRow ReadRow()
    {
        var row = new StoredRow(cursor.EnterRow(reader), IsHidden("ht"), []);
        if (reader.IsEmptyElement)
        {
            return row;
        }

        while (reader.Read() && reader.Depth > 2)
        {
            var isCell = reader is { NodeType: XmlNodeType.Element, LocalName: "c" };
            if (isCell && ReadCell(cursor.EnterCell(reader)) is { } cell)
            {
                row.Cells.Add(cell);
            }

            if (row.Cells.Count > Address.LastColumn)
            {
                throw new InvalidDataException("A row has more cells than a sheet has columns.");
            }
        }

        return row;
    }

    private StoredCell? ReadCell(Address at)
    {
        if (reader.IsEmptyElement)
        {
            return null;
        }

        var type = reader.GetAttribute("t");
        var format = file.FormatOf(reader.GetAttribute("s"));
        var depth = reader.Depth;
        var value = CellValue.Blank;
        CellFormula? formula = null;
        while (reader.Read() && reader.Depth > depth)
        {
            switch (reader.NodeType == XmlNodeType.Element && reader.Depth == depth + 1 ? reader.LocalName : null)
            {
                case "v":
                    value = ValueOf(RichText.ReadContent(reader), type);
                    break;
                case "is":
                    value = RichText.Read(reader);
                    break;
                case "f":
                    formula = ReadFormula(at);
                    break;
            }
        }

        if (value.Kind != CellKind.Blank)
        {
            return new StoredCell(at, value, format, formula);
        }

        return formula is null ? null : new StoredCell(at, CellValue.Unknown, format, formula);
    }

    private CellFormula ReadFormula(Address at)
    {
        var type = reader.GetAttribute("t");
        var index = reader.GetAttribute("si") ?? "";
        Area? array = type is "array" or "dataTable"
            ? Area.Parse(reader.GetAttribute("ref") ?? "") ?? new Area(at, at)
            : null;
        var formula = new CellFormula(RichText.ReadContent(reader), at, array);
        if (type != "shared")
        {
            return formula;
        }

        // The first cell of a shared formula has its text, and the others refer to that.
        if (formula.Text.Length > 0)
        {
            shared[index] = formula;
        }

        return shared.GetValueOrDefault(index, formula);
    }

    private CellValue ValueOf(string text, string? type) =>
        type switch
        {
            "str" or "inlineStr" => XmlConvert.DecodeName(text),
            _ when text.Length == 0 => CellValue.Blank,
            "s" => file.Texts[int.Parse(text, CultureInfo.InvariantCulture)],
            "b" => CellValue.Truth(text is "1" or "true"),
            "e" => CellValue.Error(text),
            "d" => DateOf(text),
            _ => NumberOf(text),
        };

    private static CellValue NumberOf(string text)
    {
        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber && double.IsFinite(number) ? number : CellValue.Error("#NUM!");
    }

    // Strict Open XML stores a date as ISO text. A time alone stays as it is.
    private static string DateOf(string text) =>
        text is [_, _, _, _, '-', ..]
        && DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var moment)
            ? CellFormat.TextOf(moment.DateTime)
            : text;
}
