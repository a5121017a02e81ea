using System.Xml;
using Inventory.Formats.Workbooks.Sheets;
using Inventory.Formats.Workbooks.Xlsx;

namespace Inventory.Formats.Tables;

/// <summary>
/// Finds the cells of an xlsx sheet that hold an error, or a formula without a stored result. ExcelDataReader gives both as empty,
/// and an empty share or abatement would change a figure without a word.
/// </summary>
internal static class FailedCells
{
    /// <summary>The text that stands for a formula whose result was never worked out.</summary>
    public const string Uncalculated = "#UNCALCULATED!";

    private const int Most = 1_000_000;

    /// <summary>Each such cell's text, such as <c>#DIV/0!</c>, by row and then by the index of its column.</summary>
    /// <exception cref="RefusedFileException">The workbook is damaged.</exception>
    public static Dictionary<int, Dictionary<int, string>> Find(InputFile file, string sheet) => Workbook.Guard(file, () =>
    {
        var failed = new Dictionary<int, Dictionary<int, string>>();
        using var stream = file.Open();
        using var xlsx = XlsxFile.Open(stream);
        if (xlsx?.Sheets.FirstOrDefault(part => part.Name == sheet)?.Path is { } path)
        {
            using var reader = XmlReader.Create(xlsx.OpenPart(path), new XmlReaderSettings { CloseInput = true });
            var count = 0;
            foreach (var (at, text) in Scan(reader))
            {
                failed.TryAdd(at.Row, []);
                failed[at.Row][at.Column - 1] = ++count <= Most ? text : throw file.Refuse("The sheet has over a million cells with errors. Mend its formulas, or save its values as CSV.");
            }
        }

        return failed;
    });

    /// <summary>What is wrong with a cell that holds such a text, or null for any other.</summary>
    public static string? Fault(string text) => text switch
    {
        Uncalculated => "The cell holds a formula without a stored result. Open the workbook in a spreadsheet program, and save it again.",
        ['#', .., '!' or '?'] or "#N/A" or "#NV" => $"{Text.Prose.Quote(text)} is a spreadsheet's error. Mend the formula, or type the value.",
        _ => null,
    };

    private static IEnumerable<(Address At, string Text)> Scan(XmlReader reader)
    {
        var cursor = new CellCursor();
        while (reader.Read())
        {
            if (reader is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                cursor.EnterRow(reader);
            }
            else if (reader is { NodeType: XmlNodeType.Element, LocalName: "c" } && cursor.EnterCell(reader) is var at && Failure(reader) is { } text)
            {
                yield return (at, text);
            }
        }
    }

    private static string? Failure(XmlReader reader)
    {
        var (type, depth, hasFormula, value) = (reader.GetAttribute("t"), reader.Depth, false, "");
        for (var more = !reader.IsEmptyElement; more && reader.Read() && reader.Depth > depth;)
        {
            hasFormula |= reader.LocalName == "f";
            value = reader is { NodeType: XmlNodeType.Element, LocalName: "v", IsEmptyElement: false } && reader.Read() ? reader.Value : value;
        }

        return type == "e" ? (value is ['#', .., '!' or '?'] or "#N/A" ? value : "#ERROR!") : hasFormula && value.Length == 0 && type is not ("str" or "inlineStr") ? Uncalculated : null;
    }
}
