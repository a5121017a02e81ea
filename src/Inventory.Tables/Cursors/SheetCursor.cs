using System.Globalization;
using Inventory.Tables.Files;
using Inventory.Tables.Parsing;
using Inventory.Tables.Workbooks;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Tables.Cursors;

/// <summary>The rows of one sheet, as it shows them.</summary>
/// <param name="file">The file, for messages.</param>
/// <param name="workbook">Its content.</param>
/// <param name="sheet">The sheet's index.</param>
/// <param name="withFrame">
/// Whether merged cells, hidden columns and comments are wanted, which takes one more pass over the sheet.
/// </param>
internal sealed class SheetCursor(InputFile file, IWorkbook workbook, int sheet, bool withFrame = true) : RowCursor
{
    private readonly IEnumerator<StoredRow> rows = workbook.Rows(sheet).GetEnumerator();

    /// <summary>The latest merged range over each column.</summary>
    private readonly Dictionary<int, MergedCells> merged = [];

    private ReadCell[] cells = [];
    private StoredRow current = new(0, false, []);
    private SheetFrame? frame;
    private Queue<Area> mergesAhead = [];

    public override int Row => current.Number;

    public override bool IsHidden => current.IsHidden;

    public override IReadOnlyList<string> PrintedTexts => frame?.PrintedTexts ?? [];

    protected override int StoredCount => cells.Length;

    public override bool Read()
    {
        if (frame is null)
        {
            frame = withFrame ? Workbook.Guard(file, () => workbook.Frame(sheet)) : new SheetFrame();
            mergesAhead = new Queue<Area>(frame.Merged.OrderBy(area => area.First));
        }

        if (!Workbook.Guard(file, rows.MoveNext))
        {
            return false;
        }

        current = rows.Current;
        cells = ReadCells();
        EnterMerges();
        return true;
    }

    public override void Dispose() => rows.Dispose();

    protected override string StoredText(int index) => At(index).Text ?? "";

    protected override string StoredMergedText(int index) =>
        MergeOver(index) is var (area, text) && area.First.Column == index + 1 ? text : StoredText(index);

    protected override bool IsStoredNumber(int index) => At(index).IsNumber;

    protected override CellTraits? StoredTraits(int index)
    {
        var cell = At(index);
        var traits = new CellTraits
        {
            Shown = cell.Shown,
            IsHidden = frame?.HiddenColumns.Contains(index + 1) == true || cell.Shown is { Text: "" },
            IsStruckOut = cell.Stored.Format?.IsStruckOut == true,
            ShowsOnlyMonth = cell.Stored.Format?.ShowsOnlyMonth == true,
            IsUnverified = cell.Stored.IsUnverified,
            IsHollowZero = cell.Stored.IsHollowZero,
            Comment = frame?.Comments.GetValueOrDefault(new Address(Row, index + 1)),
            Merged = MergeOver(index),
        };
        return traits == CellTraits.None ? null : traits;
    }

    private static ReadCell Shown(StoredCell cell) =>
        cell.Value switch
        {
            { Kind: CellKind.Number } => ShownAsNumber(cell),
            { Kind: CellKind.Boolean, Number: var truth } => new(cell, truth == 0 ? "false" : "true"),
            { Kind: CellKind.Unknown } => new(cell, FailedCells.Uncalculated),
            { Kind: CellKind.Error, Text: var code } => new(
                cell,
                code is not null && FailedCells.Fault(code) is not null ? code : "#ERROR!"
            ),
            var text => new(cell, CellText.Clean(text.Text ?? "")),
        };

    private static ReadCell ShownAsNumber(StoredCell cell)
    {
        var number = cell.Value.Number;
        if (cell.Format.AsDate(number) is { } date)
        {
            return new ReadCell(cell, date);
        }

        var shown = cell.Format.Show(number);
        if (shown?.Key is { } key)
        {
            return new ReadCell(cell, key.ToString());
        }

        var digits = cell.Format.IsPercent
            ? (number * 100).ToString("G15", CultureInfo.InvariantCulture) + "%"
            : number.ToString(CultureInfo.InvariantCulture);
        return new ReadCell(cell, shown?.Bound + digits, IsNumber: true, shown);
    }

    private ReadCell[] ReadCells()
    {
        var width = current.Cells.Count == 0 ? 0 : current.Cells.Max(cell => cell.At.Column);
        if (width > Limits.Columns)
        {
            throw file.Refuse(
                $"The row has more columns than the limit of {Limits.Columns}. Save only the table.",
                Row
            );
        }

        var read = new ReadCell[width];
        foreach (var cell in current.Cells)
        {
            if (cell.Value.Text?.Length > Limits.FieldLength)
            {
                throw file.Refuse(
                    $"Cell {cell.At.Column} is longer than the limit of {Limits.FieldLength} characters. Shorten it.",
                    Row
                );
            }

            read[cell.At.Column - 1] = Workbook.Guard(file, () => Shown(cell));
        }

        return read;
    }

    private ReadCell At(int index) => index < cells.Length ? cells[index] : default;

    private MergedCells? MergeOver(int index) =>
        merged.TryGetValue(index, out var merge) && Row <= merge.Area.Last.Row ? merge : null;

    private void EnterMerges()
    {
        while (mergesAhead.TryPeek(out var area) && area.First.Row <= Row)
        {
            mergesAhead.Dequeue();
            var text = area.First.Row == Row ? StoredText(area.First.Column - 1) : "";
            for (var column = area.First.Column; column <= Math.Min(area.Last.Column, Limits.Columns); column++)
            {
                merged[column - 1] = new MergedCells(area, text);
            }
        }
    }

    private readonly record struct ReadCell(
        StoredCell Stored,
        string? Text,
        bool IsNumber = false,
        ShownNumber? Shown = null
    );
}
