using System.Text;
using System.Xml;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Tables.Workbooks.Writing;

namespace Inventory.Tables.Workbooks.Xlsx;

/// <summary>What a cell is to hold.</summary>
/// <param name="Value">Its value, or its formula's stored result. An unknown result is not stored.</param>
/// <param name="KeepsFormula">Whether it stays a formula.</param>
/// <param name="OwnFormula">A formula of its own, in place of one that it shared.</param>
internal sealed record CellEdit(CellValue Value, bool KeepsFormula = false, string? OwnFormula = null);

/// <summary>
/// Replaces single cells in a worksheet's XML. The parser only finds their places: every other character is copied.
/// </summary>
internal sealed class SheetEditor
{
    private readonly LocatingReader source;
    private readonly XmlReader reader;
    private readonly Queue<KeyValuePair<Address, CellEdit>> edits;
    private readonly TextWriter output;
    private readonly CellCursor cursor = new();
    private int copied;

    private SheetEditor(LocatingReader source, IEnumerable<KeyValuePair<Address, CellEdit>> edits, TextWriter output)
    {
        this.source = source;
        this.edits = new(edits.OrderBy(edit => edit.Key));
        this.output = output;
        reader = source.Reader;
    }

    private string Prefix => reader.Prefix.Length > 0 ? reader.Prefix + ":" : "";

    /// <summary>
    /// Copies <paramref name="sheet"/> to <paramref name="edited"/>, with the edits. Their rows must exist; their cells
    /// need not.
    /// </summary>
    public static void Apply(Stream sheet, IEnumerable<KeyValuePair<Address, CellEdit>> edits, Stream edited)
    {
        using var text = new StreamReader(
            sheet,
            new UTF8Encoding(false, throwOnInvalidBytes: true),
            detectEncodingFromByteOrderMarks: true
        );
        using var source = new LocatingReader(text.ReadToEnd());
        using var output = new StreamWriter(edited, text.CurrentEncoding, bufferSize: 16_384, leaveOpen: true);
        new SheetEditor(source, edits, output).Run();
    }

    private void Run()
    {
        while (edits.Count > 0 && reader.Read())
        {
            var isRow = reader is { NodeType: XmlNodeType.Element, LocalName: "row", Depth: 2 };
            if (isRow && cursor.EnterRow(reader) == edits.Peek().Key.Row)
            {
                EditRow();
            }
        }

        if (edits.Count > 0)
        {
            throw new InvalidDataException("The sheet's rows are out of order.");
        }

        output.Write(source.Xml.AsSpan(copied));
    }

    private void EditRow()
    {
        var hasOwnStyle = reader.GetAttribute("customFormat") is "1" or "true";
        var rowStyle = hasOwnStyle && reader.GetAttribute("s") is { } style ? $" s=\"{CellXml.Escape(style)}\"" : "";
        while (reader.Read() && reader.Depth > 2)
        {
            if (reader is { NodeType: XmlNodeType.Element, LocalName: "c", Depth: 3 })
            {
                var at = cursor.EnterCell(reader);
                InsertBefore(at, rowStyle);
                if (edits.TryPeek(out var next) && next.Key == at)
                {
                    Replace(edits.Dequeue().Value);
                }
            }
        }

        InsertBefore(cursor.At with { Column = Address.LastColumn + 1 }, rowStyle);
    }

    private void InsertBefore(Address at, string style)
    {
        while (edits.TryPeek(out var next) && next.Key.CompareTo(at) < 0)
        {
            var value = edits.Dequeue().Value.Value;
            CopyUpTo(source.TagStart);
            output.Write(
                $"<{Prefix}c r=\"{next.Key}\"{style}{CellXml.Type(value)}>{CellXml.Content(value, Prefix)}</{Prefix}c>"
            );
        }
    }

    private void Replace(CellEdit edit)
    {
        var prefix = Prefix;
        CopyUpTo(source.TagStart);
        output.Write($"<{prefix}c");
        CopyAttributes(edit.KeepsFormula);
        var formula = SkipContent(edit.KeepsFormula);
        if (edit.OwnFormula is { } own)
        {
            formula = $"<{prefix}f>{CellXml.Escape(own)}</{prefix}f>";
        }

        var content = CellXml.Content(edit.Value, prefix, edit.KeepsFormula);
        output.Write($"{CellXml.Type(edit.Value, edit.KeepsFormula)}>{formula}{content}</{prefix}c>");
        copied = source.TagEnd;
    }

    private void CopyAttributes(bool keepsFormula)
    {
        while (reader.MoveToNextAttribute())
        {
            // t and vm describe the old value, and cm the old formula.
            var isOutdated = reader.Name is "t" or "vm" || (reader.Name == "cm" && !keepsFormula);
            if (!isOutdated)
            {
                output.Write($" {reader.Name}=\"{CellXml.Escape(reader.Value)}\"");
            }
        }

        reader.MoveToElement();
    }

    /// <summary>Moves to the cell's last tag. It gives the XML of the cell's formula if that is kept, and else "".</summary>
    private string SkipContent(bool keepsFormula)
    {
        if (reader.IsEmptyElement)
        {
            return "";
        }

        var formula = "";
        var start = 0;
        while (reader.Read() && reader.Depth > 3)
        {
            if (keepsFormula && reader.LocalName == "f")
            {
                start = reader.NodeType == XmlNodeType.Element ? source.TagStart : start;
                formula = source.Xml[start..source.TagEnd];
            }
        }

        return formula;
    }

    private void CopyUpTo(int end)
    {
        output.Write(source.Xml.AsSpan(copied, end - copied));
        copied = end;
    }
}
