using System.Globalization;
using ExcelDataReader;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Tables.Workbooks;

/// <summary>
/// A workbook in one of Excel's binary formats, xls or xlsb. It gives the results of formulas, and not their text.
/// </summary>
internal sealed class BinaryWorkbook : IWorkbook
{
    private readonly byte[] content;
    private readonly Dictionary<string, CellFormat> formats = [];

    public BinaryWorkbook(byte[] content)
    {
        this.content = content;
        using var reader = Open(0);
        var tabs = new List<SheetTab>();
        for (var more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            tabs.Add(new SheetTab(reader.Name ?? "", reader.VisibleState is "hidden" or "veryhidden"));
        }

        Tabs = tabs;
    }

    public IReadOnlyList<SheetTab> Tabs { get; }

    public IEnumerable<StoredRow> Rows(int sheet)
    {
        using var reader = Open(sheet);
        for (var row = 1; reader.Read(); row++)
        {
            var cells = new List<StoredCell>();
            for (var i = 0; i < reader.FieldCount; i++)
            {
                if (ValueAt(reader, i) is { } value)
                {
                    cells.Add(
                        new StoredCell(
                            new Address(row, i + 1),
                            value,
                            FormatOf(reader.GetNumberFormatString(i, provider: null))
                        )
                    );
                }
            }

            yield return new StoredRow(row, IsHidden: reader.RowHeight == 0, cells);
        }
    }

    public SheetFrame Frame(int sheet)
    {
        using var reader = Open(sheet);
        var frame = new SheetFrame();
        frame.Merged.AddRange(
            (reader.MergeCells ?? []).Select(range => new Area(
                new Address(range.FromRow + 1, range.FromColumn + 1),
                new Address(range.ToRow + 1, range.ToColumn + 1)
            ))
        );
        frame.HiddenColumns.UnionWith(
            Enumerable.Range(1, reader.FieldCount).Where(column => reader.GetColumnWidth(column - 1) == 0)
        );
        if (reader.HeaderFooter is { } page)
        {
            string?[] margins =
            [
                page.OddHeader,
                page.OddFooter,
                page.EvenHeader,
                page.EvenFooter,
                page.FirstHeader,
                page.FirstFooter,
            ];
            frame.PrintedTexts.AddRange(margins.SelectMany(PageMargins.TextsOf));
        }

        return frame;
    }

    private static CellValue? ValueAt(IExcelDataReader reader, int index)
    {
        if (reader.GetValue(index) is { } value)
        {
            return ValueOf(value);
        }

        return reader.GetCellError(index) is { } error ? CellValue.Error(CodeOf(error)) : default(CellValue?);
    }

    private static string CodeOf(CellError error) =>
        error switch
        {
            CellError.NULL => "#NULL!",
            CellError.DIV0 => "#DIV/0!",
            CellError.REF => "#REF!",
            CellError.NAME => "#NAME?",
            CellError.NUM => "#NUM!",
            CellError.NA => "#N/A",
            _ => "#VALUE!",
        };

    private static CellValue ValueOf(object value) =>
        value switch
        {
            double number => double.IsFinite(number) ? number : CellValue.Error("#NUM!"),
            int number => number,
            bool truth => CellValue.Truth(truth),
            DateTime moment => CellFormat.TextOf(moment),
            TimeSpan duration => CellFormat.TextOf(duration),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };

    private CellFormat FormatOf(string? code)
    {
        if (code is null)
        {
            return CellFormat.General;
        }

        if (!formats.TryGetValue(code, out var format))
        {
            format = new CellFormat(code);
            formats.Add(code, format);
        }

        return format;
    }

    private IExcelDataReader Open(int sheet)
    {
        var reader = ExcelReaderFactory.CreateReader(new MemoryStream(content, writable: false));
        for (var i = 0; i < sheet; i++)
        {
            reader.NextResult();
        }

        return reader;
    }
}
