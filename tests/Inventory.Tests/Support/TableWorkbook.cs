using System.Globalization;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace Inventory.Tests.Support;

/// <summary>Writes plain tables as a workbook. A cell is a text, a number, a date, null, or one of the records here.</summary>
internal static class TableWorkbook
{
    public static byte[] Of(params object[][] rows) => Of(new Page("Sheet1", rows));

    public static byte[] Of(params Page[] pages)
    {
        using var stream = new MemoryStream();
        using (var document = SpreadsheetDocument.Create(stream, SpreadsheetDocumentType.Workbook))
        {
            var book = document.AddWorkbookPart();
            book.AddNewPart<WorkbookStylesPart>().Stylesheet = new Stylesheet(
                new CellFormats(
                    new[] { 0u, 9u, 14u }.Select(id => new CellFormat { NumberFormatId = id, ApplyNumberFormat = true })
                )
            );
            book.Workbook = new Workbook(
                new Sheets(
                    pages
                        .Select(
                            (page, i) =>
                            {
                                var part = book.AddNewPart<WorksheetPart>();
                                part.Worksheet = new Worksheet(
                                    new SheetData(
                                        page.Rows.Select(
                                            (row, r) =>
                                                new Row(
                                                    row.Select((value, c) => CellOf(value, $"{(char)('A' + c)}{r + 1}"))
                                                )
                                                {
                                                    RowIndex = (uint)r + 1,
                                                }
                                        )
                                    )
                                );
                                part.Worksheet.Append(
                                    page.Merged.Length == 0
                                        ? []
                                        : new OpenXmlElement[]
                                        {
                                            new MergeCells(
                                                page.Merged.Select(range => new MergeCell { Reference = range })
                                            ),
                                        }
                                );
                                return new Sheet
                                {
                                    Name = page.Name,
                                    SheetId = (uint)i + 1,
                                    Id = book.GetIdOfPart(part),
                                };
                            }
                        )
                        .ToList()
                )
            );
        }

        return stream.ToArray();
    }

    private static DocumentFormat.OpenXml.Spreadsheet.Cell CellOf(object value, string at) =>
        value switch
        {
            null => new() { CellReference = at },
            string text => new()
            {
                CellReference = at,
                DataType = CellValues.InlineString,
                InlineString = new InlineString(new DocumentFormat.OpenXml.Spreadsheet.Text(text)),
            },
            Raised raised => new()
            {
                CellReference = at,
                DataType = CellValues.InlineString,
                InlineString = new InlineString(
                    raised.Runs.Select(
                        (text, i) =>
                            new Run(
                                new RunProperties(
                                    new VerticalTextAlignment
                                    {
                                        Val =
                                            i % 2 == 0
                                                ? VerticalAlignmentRunValues.Baseline
                                                : VerticalAlignmentRunValues.Superscript,
                                    }
                                ),
                                new DocumentFormat.OpenXml.Spreadsheet.Text(text)
                                {
                                    Space = SpaceProcessingModeValues.Preserve,
                                }
                            )
                    )
                ),
            },
            Percent percent => new()
            {
                CellReference = at,
                StyleIndex = 1,
                CellValue = new CellValue(percent.Ratio),
            },
            DateTime date => new()
            {
                CellReference = at,
                StyleIndex = 2,
                CellValue = new CellValue(date.ToOADate()),
            },
            Failure failure => new()
            {
                CellReference = at,
                DataType = CellValues.Error,
                CellValue = new CellValue(failure.Code),
            },
            Uncalculated formula => new() { CellReference = at, CellFormula = new CellFormula(formula.Text) },
            _ => new()
            {
                CellReference = at,
                CellValue = new CellValue(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
            },
        };

    internal sealed record Page(string Name, object[][] Rows, params string[] Merged);

    internal sealed record Percent(double Ratio);

    /// <summary>A text of which every second run is formatted as superscript.</summary>
    internal sealed record Raised(params string[] Runs);

    internal sealed record Failure(string Code);

    internal sealed record Uncalculated(string Text);
}
