using Inventory.Formats.Annexes.Layout;
using Inventory.Tables.Files;
using Inventory.Tables.Workbooks;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Tables.Workbooks.Xlsx;

namespace Inventory.Formats.Comparison;

/// <summary>A sheet of a workbook that we wrote, with a name for each cell that an annex gives a meaning.</summary>
internal sealed class LabelledSheet(Sheet sheet)
{
    // No sheet that we write has as many.
    private const int MostCells = 2_000_000;

    private readonly SheetLayout? layout = SheetLayout.Find(sheet);

    public string Name => sheet.Name;

    /// <summary>The cells that show something, row by row.</summary>
    public IEnumerable<Address> Filled => sheet.Where(value => !value.IsEmpty);

    /// <summary>What a cell holds, or null if it shows nothing.</summary>
    public string? this[Address at] => sheet[at].IsEmpty ? null : sheet[at].ToString();

    /// <exception cref="RefusedFileException">The stream is no xlsx workbook, or is damaged.</exception>
    public static List<LabelledSheet> Read(InputFile file, Stream stream)
    {
        Workbook.Check(file, stream);
        using var workbook = Workbook.Guard(file, () => XlsxFile.Open(stream))
            ?? throw file.Refuse("This is no longer an xlsx workbook. Put the file back as it was written.");
        return Workbook.Guard(file, () =>
            workbook.Sheets.Select(part => new LabelledSheet(workbook.Read(part, Address.LastRow, MostCells))).ToList()
        );
    }

    /// <summary>The NFR code or total that a row is of, or null.</summary>
    public string? CodeOf(int row) => layout?.RowNumbered(row)?.Code;

    /// <summary>What a cell is, such as "2C7a Pb" or "date". It is empty where that is not known.</summary>
    public string LabelOf(Address at) => $"{CodeOf(at.Row)} {layout?.ItemAt(at)}".Trim();
}
