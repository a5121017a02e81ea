using Inventory.Tables.Workbooks.Formulas;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Tables.Workbooks.Xlsx;

namespace Inventory.Tables.Workbooks;

/// <summary>An xlsx file as rows, with the formulas worked out whose stored results cannot be trusted.</summary>
internal sealed class XlsxWorkbook(XlsxFile file) : IWorkbook
{
    // A formula may read any sheet, so all cells are held at once. A larger workbook's formulas are not worked out.
    private const int MostCells = 1_000_000;

    private readonly Dictionary<int, SheetFrame> frames = [];
    private LoadedBook? loaded;
    private bool isTooLarge;

    public IReadOnlyList<SheetTab> Tabs { get; } =
    [.. file.Sheets.Select(part => new SheetTab(part.Name, part.IsHidden))];

    public IEnumerable<StoredRow> Rows(int sheet)
    {
        foreach (var row in file.Rows(file.Sheets[sheet], new SheetFrame()))
        {
            for (var i = 0; i < row.Cells.Count; i++)
            {
                if (row.Cells[i] is { Formula: not null } cell && IsDoubtful(cell.Value))
                {
                    row.Cells[i] = WithZeroTraced(sheet, WorkedOut(sheet, cell));
                }
            }

            yield return row;
        }
    }

    public SheetFrame Frame(int sheet)
    {
        if (!frames.TryGetValue(sheet, out var frame))
        {
            frame = file.Frame(file.Sheets[sheet]);
            frames.Add(sheet, frame);
        }

        return frame;
    }

    // Scripts store nothing or a 0 for a result, and a spreadsheet program may save that 0 again unchecked.
    private static bool IsPlaceholder(CellValue stored) =>
        stored is { Kind: CellKind.Unknown } or { Kind: CellKind.Number, Number: 0 };

    private bool IsDoubtful(CellValue stored) => !file.IsCalculated || IsPlaceholder(stored);

    private StoredCell WorkedOut(int sheet, StoredCell cell)
    {
        var stored = cell.Value;
        var result = Load() is var (book, calculator, _)
            ? calculator.ValueAt(new Place(book.Sheets[sheet], cell.At))
            : CellValue.Unknown;

        var areNumbers = result.Kind == CellKind.Number && stored.Kind == CellKind.Number;
        if (areNumbers)
        {
            return Tolerance.Same(result.Number, stored.Number) ? cell : cell with { Value = result };
        }

        if (file.IsCalculated && stored.Kind != CellKind.Unknown)
        {
            return cell;
        }

        var mayBeTrue = result.Kind == CellKind.Unknown && !IsPlaceholder(stored) && !stored.IsEmpty;
        return mayBeTrue ? cell with { IsUnverified = true } : cell with { Value = result };
    }

    private StoredCell WithZeroTraced(int sheet, StoredCell cell)
    {
        if (cell.Value is not { Kind: CellKind.Number, Number: 0 })
        {
            return cell;
        }

        var isTyped = Load() is var (book, _, zeros) && zeros.FindsTypedZero(new Place(book.Sheets[sheet], cell.At));
        return cell with { IsHollowZero = !isTyped };
    }

    private LoadedBook? Load()
    {
        if (loaded is not null || isTooLarge)
        {
            return loaded;
        }

        var sheets = new List<Sheet>();
        var room = MostCells;
        foreach (var part in file.Sheets)
        {
            var sheet = file.Read(part, Address.LastRow, room);
            room -= sheet.Count;
            if (room < 0)
            {
                isTooLarge = true;
                return null;
            }

            foreach (var at in sheet.Formulas.Keys.Where(at => IsDoubtful(sheet[at])))
            {
                sheet[at] = CellValue.Unknown;
            }

            sheets.Add(sheet);
        }

        var book = new Book(sheets, file.Names);
        var calculator = new Calculator(book);
        loaded = new LoadedBook(book, calculator, new ZeroSearch(book, calculator));
        return loaded;
    }

    private sealed record LoadedBook(Book Book, Calculator Calculator, ZeroSearch Zeros);
}
