using System.Globalization;
using System.Text;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Tables.Workbooks.Writing;

/// <summary>A sheet that is written from scratch.</summary>
internal sealed class NewSheet(string name)
{
    private readonly SortedDictionary<int, SortedDictionary<int, (CellValue Value, Style Style)>> rows = [];
    private readonly Dictionary<int, string> rowAttributes = [];
    private readonly List<string> merged = [];

    public string Name => name;

    /// <summary>The columns' widths in characters, from column A on.</summary>
    public IReadOnlyList<int> Widths { get; init; } = [];

    /// <summary>The columns that stay in view.</summary>
    public int FrozenColumns { get; init; } = 1;

    /// <summary>
    /// The columns after which a printed page ends. Without any, the sheet is fitted to one page's width.
    /// </summary>
    public IReadOnlyList<int> PageBreaks { get; init; } = [];

    public void Set(int row, int column, CellValue value, Style style) => Row(row)[column] = (value, style);

    /// <summary>Sets a cell, or a merged range such as <c>E10:H11</c>.</summary>
    public void Set(string range, CellValue value, Style style)
    {
        var area = Area.Parse(range) ?? throw new ArgumentException($"{range} is no range.", nameof(range));
        foreach (var at in area.Cells)
        {
            Set(at.Row, at.Column, at == area.First ? value : CellValue.Blank, style);
        }

        if (area.Size > 1)
        {
            merged.Add(range);
        }
    }

    public void SetHeight(int row, int points) => Describe(row, $" ht=\"{points}\" customHeight=\"1\"");

    public void Hide(int row) => Describe(row, " hidden=\"1\"");

    public string ToXml()
    {
        var (xml, invariant) = (new StringBuilder(), CultureInfo.InvariantCulture);
        var last = new Address(rows.Keys.Last(), rows.Values.Max(cells => cells.Keys.LastOrDefault()));
        xml.Append(
                invariant,
                $"<worksheet xmlns=\"{NewWorkbook.Main}\"><sheetPr><pageSetUpPr fitToPage=\"{(PageBreaks.Count == 0 ? 1 : 0)}\"/></sheetPr><dimension ref=\"A1:{last}\"/>"
            )
            .Append("<sheetViews><sheetView showGridLines=\"0\" workbookViewId=\"0\">")
            .Append(
                invariant,
                $"<pane xSplit=\"{FrozenColumns}\" topLeftCell=\"{new Address(1, FrozenColumns + 1)}\" activePane=\"topRight\" state=\"frozen\"/></sheetView></sheetViews><cols>"
            )
            .AppendJoin(
                "",
                Widths.Select(
                    (width, i) => $"<col min=\"{i + 1}\" max=\"{i + 1}\" width=\"{width}\" customWidth=\"1\"/>"
                )
            )
            .Append("</cols><sheetData>");
        foreach (var (row, cells) in rows)
        {
            xml.Append(invariant, $"<row r=\"{row}\"{rowAttributes.GetValueOrDefault(row)}>");
            foreach (var (column, (value, style)) in cells)
            {
                xml.Append(
                    invariant,
                    $"<c r=\"{new Address(row, column)}\" s=\"{(int)style}\"{CellXml.Type(value)}>{CellXml.Content(value)}</c>"
                );
            }

            xml.Append("</row>");
        }

        return xml.Append("</sheetData>")
            .Append(
                merged.Count > 0
                    ? $"<mergeCells>{string.Concat(merged.Select(range => $"<mergeCell ref=\"{range}\"/>"))}</mergeCells>"
                    : ""
            )
            .Append(
                "<pageMargins left=\"0.4\" right=\"0.4\" top=\"0.5\" bottom=\"0.5\" header=\"0.3\" footer=\"0.3\"/>"
            )
            .Append("<pageSetup paperSize=\"9\" scale=\"70\" fitToHeight=\"0\" orientation=\"landscape\"/>")
            .Append(
                PageBreaks.Count > 0
                    ? $"<colBreaks>{string.Concat(PageBreaks.Select(column => $"<brk id=\"{column}\" max=\"{Address.LastRow - 1}\" man=\"1\"/>"))}</colBreaks>"
                    : ""
            )
            .Append("</worksheet>")
            .ToString();
    }

    private void Describe(int row, string attributes)
    {
        Row(row);
        rowAttributes[row] = attributes;
    }

    private SortedDictionary<int, (CellValue Value, Style Style)> Row(int row) =>
        rows.TryGetValue(row, out var cells) ? cells : rows[row] = [];
}
