using System.Globalization;
using ExcelDataReader;
using Inventory.Tables.Files;
using Inventory.Tables.Parsing;
using Inventory.Tables.Workbooks;

namespace Inventory.Tables.Cursors;

/// <summary>The rows of a workbook's sheets, one sheet after another.</summary>
internal sealed class SheetCursor : RowCursor
{
    private readonly InputFile file;
    private readonly IExcelDataReader reader;
    private readonly Dictionary<int, (int LastRow, string Text)> merged = [];
    private readonly SheetCorrections corrections;
    private readonly int correctedRows;
    private Dictionary<int, Dictionary<int, string>>? corrected;
    private ILookup<int, CellRange>? merges;
    private int row;
    private int count;

    /// <summary>A cursor before the first row of the sheet with this index. Without one it is for a look at the top of each sheet.</summary>
    /// <exception cref="RefusedFileException">The workbook cannot be opened.</exception>
    public SheetCursor(InputFile file, int? sheet = null)
    {
        (this.file, corrections, correctedRows) = (
            file,
            new SheetCorrections(file),
            sheet is null ? 3 * Limits.HeadingRows : int.MaxValue
        );
        reader = Workbook.Open(file);
        try
        {
            for (var i = 0; i < sheet; i++)
            {
                NextSheet();
            }
        }
        catch
        {
            reader.Dispose();
            throw;
        }
    }

    public string SheetName => reader.Name ?? "";

    public bool IsHidden => reader.VisibleState is "hidden" or "veryhidden";

    public override int Row => row;

    public override int Count => count;

    public bool NextSheet()
    {
        (row, count, merges, corrected) = (0, 0, null, null);
        merged.Clear();
        return Workbook.Guard(file, reader.NextResult);
    }

    public override bool Read() => Workbook.Guard(file, () =>
        {
            if (!reader.Read())
            {
                return false;
            }

            row++;
            corrected ??= corrections.Find(SheetName, correctedRows);
            count = reader.FieldCount;
            while (count > 0 && reader.GetValue(count - 1) is null)
            {
                count--;
            }

            count = Math.Max(count, corrected.GetValueOrDefault(row)?.Keys.Max() + 1 ?? 0);
            merges ??= (reader.MergeCells ?? [])
                .Where(range => range.ToRow > range.FromRow)
                .ToLookup(range => range.FromRow + 1);
            foreach (var range in merges[row])
            {
                merged[range.FromColumn] = (range.ToRow + 1, Text(range.FromColumn));
            }

            return count <= Limits.Columns
                ? true
                : throw file.Refuse(
                    $"The row has more columns than the limit of {Limits.Columns}. Save only the table.",
                    row
                );
        });

    public override string Text(int index) =>
        corrected?.GetValueOrDefault(row)?.GetValueOrDefault(index)
        ?? Value(index) switch
        {
            null => "",
            string { Length: > Limits.FieldLength } => throw file.Refuse(
                $"Cell {index + 1} is longer than the limit of {Limits.FieldLength} characters. Shorten it.",
                row
            ),
            string text => CellText.Clean(text),
            bool truth => truth ? "true" : "false",
            double number when IsPercent(index) => (number * 100).ToString("G15", CultureInfo.InvariantCulture) + "%",
            DateTime date => date.AddMilliseconds(date.Year < 9999 ? 500 : 0)
                .ToString(
                    date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss",
                    CultureInfo.InvariantCulture
                ),
            TimeSpan span when Math.Round(span.TotalHours, 4) == 24 => "24:00",
            var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
        };

    public override string MergedText(int index) =>
        merged.TryGetValue(index, out var above) && row <= above.LastRow ? above.Text : Text(index);

    public override bool IsNumber(int index) => Value(index) is double or int;

    public override void Dispose()
    {
        corrections.Dispose();
        reader.Dispose();
    }

    private object? Value(int index) => index < Math.Min(count, reader.FieldCount) ? reader.GetValue(index) : null;

    // A percent sign in quotes or behind a backslash is only a label, and does not scale the number.
    private bool IsPercent(int index) =>
        reader.GetNumberFormatString(index) is { } format
        && format.Contains('%')
        && format
            .Replace("\\%", "", StringComparison.Ordinal)
            .Split('"')
            .Where((_, i) => i % 2 == 0)
            .Any(part => part.Contains('%'));
}
