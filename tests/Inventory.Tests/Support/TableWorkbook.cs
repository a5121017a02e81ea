using System.Globalization;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using SheetCell = DocumentFormat.OpenXml.Spreadsheet.Cell;
using SheetText = DocumentFormat.OpenXml.Spreadsheet.Text;

namespace Inventory.Tests.Support;

/// <summary>Writes plain tables as a workbook. A cell is a text, a number, a date, null, or one of the records here.</summary>
internal static class TableWorkbook
{
    private const uint PercentStyle = 1;
    private const uint DateStyle = 2;
    private const uint StruckStyle = 3;
    private const uint FirstOwnStyle = 4;
    private const uint FirstOwnFormat = 164;

    public static byte[] Of(params object[][] rows) => Of(new Page("Sheet1", rows));

    public static byte[] Of(params Page[] pages) => Of(pages, byScript: false);

    /// <summary>A workbook that asks to be calculated when it is opened, as those of scripts do.</summary>
    public static byte[] ByScript(params object[][] rows) => Of([new Page("Sheet1", rows)], byScript: true);

    /// <summary>The cells of comma-separated text without quotes, with its numbers as numbers.</summary>
    public static object[][] Cells(string csv) =>
        [
            .. csv.TrimEnd('\n')
                .Split('\n')
                .Select(line =>
                    line.Split(',')
                        .Select(
                            object (text) =>
                                double.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : text
                        )
                        .ToArray()
                ),
        ];

    private static byte[] Of(Page[] pages, bool byScript)
    {
        List<string> codes =
        [
            .. pages
                .SelectMany(page => page.Rows)
                .SelectMany(row => row)
                .OfType<Formatted>()
                .Select(cell => cell.Code)
                .Distinct(),
        ];
        using var stream = new MemoryStream();
        using (var document = SpreadsheetDocument.Create(stream, SpreadsheetDocumentType.Workbook))
        {
            var book = document.AddWorkbookPart();
            book.AddNewPart<WorkbookStylesPart>().Stylesheet = Styles(codes);
            book.Workbook = new Workbook(
                new Sheets(pages.Select((page, i) => Add(book, page, i, codes)).ToList()),
                new CalculationProperties { FullCalculationOnLoad = byScript }
            );
        }

        return stream.ToArray();
    }

    private static Stylesheet Styles(List<string> codes) =>
        new(
            new NumberingFormats(
                codes.Select(
                    (code, i) => new NumberingFormat { NumberFormatId = FirstOwnFormat + (uint)i, FormatCode = code }
                )
            ),
            new Fonts(new Font(), new Font(new Strike())),
            new CellFormats([
                new CellFormat { NumberFormatId = 0 },
                new CellFormat { NumberFormatId = 9 },
                new CellFormat { NumberFormatId = 14 },
                new CellFormat { FontId = 1 },
                .. codes.Select((_, i) => new CellFormat { NumberFormatId = FirstOwnFormat + (uint)i }),
            ])
        );

    private static Sheet Add(WorkbookPart book, Page page, int index, List<string> codes)
    {
        var part = book.AddNewPart<WorksheetPart>();
        var rows = page.Rows.Select(
            (row, r) =>
                new Row(row.Select((value, c) => At(CellOf(value, codes), $"{(char)('A' + c)}{r + 1}")))
                {
                    RowIndex = (uint)r + 1,
                    Hidden = page.HiddenRow == r + 1,
                }
        );
        part.Worksheet = new Worksheet();
        part.Worksheet.Append(
            page.HiddenColumn is { } column
                ?
                [
                    new Columns(
                        new Column
                        {
                            Min = column,
                            Max = column,
                            Hidden = true,
                        }
                    ),
                ]
                : Array.Empty<OpenXmlElement>()
        );
        part.Worksheet.Append(new SheetData(rows));
        part.Worksheet.Append(
            page.Merged.Length > 0
                ? [new MergeCells(page.Merged.Select(range => new MergeCell { Reference = range }))]
                : Array.Empty<OpenXmlElement>()
        );
        if (page.Footer is { } footer)
        {
            part.Worksheet.Append(new HeaderFooter(new OddFooter(footer)));
        }

        if (page.Comment is var (at, text))
        {
            part.AddNewPart<WorksheetCommentsPart>().Comments = new Comments(
                new CommentList(new Comment(new CommentText(new SheetText(text))) { Reference = at })
            );
        }

        return new Sheet
        {
            Name = page.Name,
            SheetId = (uint)index + 1,
            Id = book.GetIdOfPart(part),
            State = page.IsHidden ? SheetStateValues.Hidden : SheetStateValues.Visible,
        };
    }

    private static SheetCell At(SheetCell cell, string address)
    {
        cell.CellReference = address;
        return cell;
    }

    private static SheetCell CellOf(object value, List<string> codes) =>
        value switch
        {
            null => new(),
            string text => new()
            {
                DataType = CellValues.InlineString,
                InlineString = new InlineString(new SheetText(text)),
            },
            bool truth => new() { DataType = CellValues.Boolean, CellValue = new CellValue(truth ? "1" : "0") },
            Raised raised => new()
            {
                DataType = CellValues.InlineString,
                InlineString = new InlineString(raised.Runs.Select(RunOf)),
            },
            Percent percent => new() { StyleIndex = PercentStyle, CellValue = new CellValue(percent.Ratio) },
            DateTime date => new() { StyleIndex = DateStyle, CellValue = new CellValue(date.ToOADate()) },
            Struck struck => new() { StyleIndex = StruckStyle, CellValue = new CellValue(struck.Number) },
            Formatted own => new()
            {
                StyleIndex = FirstOwnStyle + (uint)codes.IndexOf(own.Code),
                CellValue = new CellValue(own.Number),
            },
            Failure failure => new() { DataType = CellValues.Error, CellValue = new CellValue(failure.Code) },
            Uncalculated formula => new()
            {
                CellFormula = new CellFormula(formula.Text),
                CellValue = formula.Stored is { } stored ? new CellValue(stored) : null,
            },
            _ => new() { CellValue = new CellValue(Convert.ToDouble(value, CultureInfo.InvariantCulture)) },
        };

    private static Run RunOf(string text, int index) =>
        new(
            new RunProperties(
                new VerticalTextAlignment
                {
                    Val = index % 2 == 0 ? VerticalAlignmentRunValues.Baseline : VerticalAlignmentRunValues.Superscript,
                }
            ),
            new SheetText(text) { Space = SpaceProcessingModeValues.Preserve }
        );

    internal sealed record Page(string Name, object[][] Rows, params string[] Merged)
    {
        public int? HiddenRow { get; init; }

        public uint? HiddenColumn { get; init; }

        public bool IsHidden { get; init; }

        public string? Footer { get; init; }

        public (string At, string Text)? Comment { get; init; }
    }

    internal sealed record Percent(double Ratio);

    internal sealed record Formatted(double Number, string Code);

    internal sealed record Struck(double Number);

    /// <summary>A text of which every second run is formatted as superscript.</summary>
    internal sealed record Raised(params string[] Runs);

    internal sealed record Failure(string Code);

    /// <summary>A formula without a result, or with one that a script made up.</summary>
    internal sealed record Uncalculated(string Text, double? Stored = null);
}
