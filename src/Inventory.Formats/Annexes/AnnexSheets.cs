using Inventory.Tables.Files;
using Inventory.Tables.Workbooks;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Formats.Annexes;

/// <summary>The sheets of an xlsx or xls file, one at a time, and as far down as an annex can reach.</summary>
internal static class AnnexSheets
{
    // Annex I has 170 rows and 38 columns, and a large country's Annex VI some 1,200 rows. Sheets of other data beside
    // them cost little.
    private const int LastRow = 2_000;
    private const int MostCells = 250_000;

    /// <exception cref="RefusedFileException">
    /// While the sheets are listed: the file is no workbook, or is damaged, protected or past a limit.
    /// </exception>
    public static IEnumerable<Sheet> Of(InputFile file)
    {
        var workbook = Workbook.Open(file);
        return workbook.Tabs.Select((tab, index) => Workbook.Guard(file, () => Read(tab.Name, workbook.Rows(index))));
    }

    private static Sheet Read(string name, IEnumerable<StoredRow> rows)
    {
        var sheet = new Sheet(name);
        var withinLimits = rows.TakeWhile(row => row.Number <= LastRow && sheet.Count <= MostCells);
        foreach (var cell in withinLimits.SelectMany(row => row.Cells))
        {
            sheet[cell.At] = AsShown(cell);
        }

        return sheet;
    }

    /// <summary>
    /// A number that its format shows as a key is read as that key. A number that is shown scaled, or as a limit,
    /// becomes
    /// a text, so that no reader takes it for a figure.
    /// </summary>
    private static CellValue AsShown(StoredCell cell)
    {
        if (cell.Value.Kind != CellKind.Number || cell.Format.Show(cell.Value.Number) is not { } shown)
        {
            return cell.Value;
        }

        if (shown.Key is { } key)
        {
            return key.ToString();
        }

        var showsAnotherFigure = shown.Scale != 1 || shown.Bound != "";
        return showsAnotherFigure
            ? $"{cell.Value}, shown as {shown.Text} by the number format {shown.Code}"
            : cell.Value;
    }
}
