using System.Globalization;
using ExcelDataReader;
using Inventory.Tables.Files;
using Inventory.Tables.Workbooks;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Tables.Workbooks.Xlsx;

namespace Inventory.Formats.Annexes;

/// <summary>The sheets of an xlsx or xls file, one at a time, and as far down as an annex can reach.</summary>
internal static class AnnexSheets
{
    // Annex I has 170 rows and 38 columns, and a large country's Annex VI some 1,200 rows. Sheets of other data beside them cost little.
    private const int LastRow = 2_000;
    private const int MostCells = 250_000;

    /// <exception cref="RefusedFileException">While the sheets are listed: the file is no workbook, or is damaged, protected or past a limit.</exception>
    public static IEnumerable<Sheet> Of(InputFile file)
    {
        using var stream = file.Open();
        Workbook.Check(file, stream);
        using var xlsx = Workbook.Guard(file, () => XlsxFile.Open(stream));
        foreach (
            var sheet in xlsx?.Sheets.Select(part => Workbook.Guard(file, () => xlsx.Read(part, LastRow, MostCells)))
                ?? OfBinary(file)
        )
        {
            yield return sheet;
        }
    }

    private static IEnumerable<Sheet> OfBinary(InputFile file)
    {
        using var reader = Workbook.Open(file);
        for (var more = reader.ResultsCount > 0; more; more = Workbook.Guard(file, reader.NextResult))
        {
            yield return Workbook.Guard(file, () => Read(reader));
        }
    }

    private static Sheet Read(IExcelDataReader reader)
    {
        var sheet = new Sheet(reader.Name);
        for (var row = 1; row <= LastRow && sheet.Count <= MostCells && reader.Read(); row++)
        {
            for (var column = 1; column <= reader.FieldCount; column++)
            {
                if (reader.GetValue(column - 1) is { } value)
                {
                    sheet[new Address(row, column)] = value switch
                    {
                        double number => double.IsFinite(number) ? number : CellValue.Error("#NUM!"),
                        int number => number,
                        bool truth => CellValue.Truth(truth),
                        DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
                        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
                    };
                }
            }
        }

        return sheet;
    }
}
