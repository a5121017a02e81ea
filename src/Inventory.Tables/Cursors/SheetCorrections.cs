using System.Globalization;
using System.Xml;
using Inventory.Tables.Files;
using Inventory.Tables.Parsing;
using Inventory.Tables.Workbooks;
using Inventory.Tables.Workbooks.Xlsx;

namespace Inventory.Tables.Cursors;

/// <summary>
/// Finds the cells of an xlsx sheet that ExcelDataReader would misread without a word. It gives an error and a formula without a
/// stored result as empty, and a raised footnote mark as one more digit.
/// </summary>
internal sealed class SheetCorrections(InputFile file) : IDisposable
{
    private const int Most = 1_000_000;

    private Stream? stream;
    private XlsxFile? xlsx;

    /// <summary>Each such cell's true text, by row and then by the index of its column.</summary>
    /// <param name="sheet">The sheet's name.</param>
    /// <param name="mostRows">How many of its rows with cells are looked at.</param>
    /// <exception cref="RefusedFileException">The workbook is damaged.</exception>
    public Dictionary<int, Dictionary<int, string>> Find(string sheet, int mostRows) => Workbook.Guard(file, () =>
        {
            var found = new Dictionary<int, Dictionary<int, string>>();
            xlsx = stream is null ? XlsxFile.Open(stream = file.Open()) : xlsx;
            if (xlsx?.Sheets.FirstOrDefault(part => part.Name == sheet)?.Path is not { } path)
            {
                return found;
            }

            using var reader = XmlReader.Create(xlsx.OpenPart(path), new XmlReaderSettings { CloseInput = true });
            var (cursor, rows, count) = (new CellCursor(), 0, 0);
            while (rows <= mostRows && reader.Read())
            {
                if (reader is { NodeType: XmlNodeType.Element, LocalName: "row" })
                {
                    rows += reader.IsEmptyElement ? 0 : 1;
                    cursor.EnterRow(reader);
                }
                else if (
                    reader is { NodeType: XmlNodeType.Element, LocalName: "c" }
                    && cursor.EnterCell(reader) is var at
                    && Correction(reader, xlsx.Texts) is { } text
                )
                {
                    found.TryAdd(at.Row, []);
                    found[at.Row][at.Column - 1] =
                        ++count <= Most
                            ? text
                            : throw file.Refuse(
                                "The sheet has over a million cells with errors or footnote marks. Mend them, or save its values as CSV."
                            );
                }
            }

            return found;
        });

    public void Dispose()
    {
        xlsx?.Dispose();
        stream?.Dispose();
    }

    private static string? Correction(XmlReader reader, List<RichText> shared)
    {
        var (type, depth, hasFormula, value, text) = (
            reader.GetAttribute("t"),
            reader.Depth,
            false,
            "",
            default(RichText)
        );
        for (var more = !reader.IsEmptyElement; more && reader.Read() && reader.Depth > depth; )
        {
            hasFormula |= reader.LocalName == "f";
            text = reader is { NodeType: XmlNodeType.Element, LocalName: "is" } ? RichText.Read(reader) : text;
            value =
                reader is { NodeType: XmlNodeType.Element, LocalName: "v", IsEmptyElement: false } && reader.Read()
                    ? reader.Value
                    : value;
        }

        text =
            type == "s" && int.TryParse(value, CultureInfo.InvariantCulture, out var index)
                ? shared.ElementAtOrDefault(index)
                : text;
        return type == "e" ? (value is ['#', .., '!' or '?'] or "#N/A" ? value : "#ERROR!")
            : hasFormula && value.Length == 0 && type is not ("str" or "inlineStr") ? FailedCells.Uncalculated
            : text is { IsRaised: true, Text.Length: <= Limits.FieldLength } ? CellText.Clean(text.Text)
            : null;
    }
}
