using Inventory.Tables.Workbooks.Sheets;
using Inventory.Text;

namespace Inventory.Formats.Annexes.Layout;

/// <summary>
/// A pollutant's column, with what the units row says. The unit is null where that is not one of mass.
/// </summary>
internal sealed record PollutantColumn(Pollutant Pollutant, int Column, string UnitText, Unit? Unit);

/// <summary>
/// Where things stand on a sheet of Annex I or Annex IV. Editions and countries shift rows and columns,
/// so all is found by code and heading. The reader and the filler both go by it.
/// </summary>
internal sealed class SheetLayout
{
    private const int RowsSearched = 60;
    private const int ColumnsSearched = 120;

    // NFR 2014 heads most columns two rows above the units, and NFR 2019 one.
    private const int HeadingRows = 3;

    private SheetLayout(Sheet sheet, Address codes)
    {
        Sheet = sheet;
        UnitsRow = codes.Row;
        Header = new HeaderBlock(sheet, codes.Row);
        Rows = NfrRow.Below(sheet, codes);
        for (var column = codes.Column + 1; column <= ColumnsSearched; column++)
        {
            ReadHeading(column);
        }
    }

    public Sheet Sheet { get; }

    public HeaderBlock Header { get; }

    public int UnitsRow { get; }

    public List<NfrRow> Rows { get; }

    public List<PollutantColumn> Columns { get; } = [];

    /// <summary>The headings of columns that have a unit of mass and are none of Annex I's pollutants.</summary>
    public List<string> OtherHeadings { get; } = [];

    public int? ActivityColumn { get; private set; }

    public int? ActivityUnitColumn { get; private set; }

    /// <summary>Whether no category has a number or a key, as on a template.</summary>
    public bool IsBlank => !Rows.Exists(row => row.Role == RowRole.Category && HasEntries(row));

    /// <summary>The layout, or null for a sheet of another kind, such as an introduction.</summary>
    public static SheetLayout? Find(Sheet sheet)
    {
        for (var row = 1; row <= Math.Min(RowsSearched, sheet.End.Row); row++)
        {
            for (var column = 1; column <= HeaderBlock.ColumnsSearched; column++)
            {
                if (!IsHeadingOfCodes(sheet[row, column]))
                {
                    continue;
                }

                var layout = new SheetLayout(sheet, new Address(row, column));
                if (layout.Columns.Count > 0 && layout.Rows.Count > 0)
                {
                    return layout;
                }
            }
        }

        return null;
    }

    public bool HasEntries(NfrRow row) => Columns.Exists(column => !Sheet[row.Row, column.Column].IsEmpty);

    public NfrRow? RowNumbered(int number) => Rows.Find(row => row.Row == number);

    /// <summary>
    /// What a cell holds: a pollutant's id, "activity", "activity unit", "date" or "version". Else null.
    /// </summary>
    public string? ItemAt(Address at)
    {
        if (at == Header.DateAt)
        {
            return "date";
        }

        if (at == Header.VersionAt)
        {
            return "version";
        }

        return RowNumbered(at.Row) is null ? null : ItemOfColumn(at.Column);
    }

    /// <summary>What makes the columns unsafe to read or fill.</summary>
    public IEnumerable<InputError> Faults(string file)
    {
        foreach (var column in Columns)
        {
            var at = new Address(UnitsRow, column.Column);
            if (column.Unit is null)
            {
                var found =
                    column.UnitText.Length == 0 ? "has no unit" : $"has {Prose.Quote(column.UnitText)} for its unit";
                yield return Error(
                    file,
                    at,
                    $"{column.Pollutant} {found}. Write a unit of mass there, such as {column.Pollutant.Unit}."
                );
            }

            if (Columns.Find(other => other.Pollutant == column.Pollutant) is { } first && first != column)
            {
                yield return Error(
                    file,
                    at,
                    $"{column.Pollutant} heads both this column and column "
                        + $"{new Address(1, first.Column).Letters}. Remove or rename one."
                );
            }
        }
    }

    public InputError Error(string file, Address at, string message) =>
        new(new Source($"{file}, sheet {Prose.Quote(Sheet.Name)}", at.Row), at.Letters, message);

    /// <summary>An error at the cell of the year, or at the first cell if the sheet has no such cell.</summary>
    public InputError YearError(string file, string message) =>
        Error(file, Header.YearAt ?? new Address(1, 1), message);

    public InputError RepeatedCode(string file, NfrRow repeat, int firstRow) =>
        Error(file, repeat.At, $"{repeat.Code} stands both here and in row {firstRow}. Keep one row for each code.");

    private static bool IsHeadingOfCodes(CellValue cell) =>
        cell.Text is { Length: < 30 } text && Names.Key(text) is "nfrcode" or "nfrcodes" or "nfr";

    private string? ItemOfColumn(int column)
    {
        if (column == ActivityColumn)
        {
            return "activity";
        }

        if (column == ActivityUnitColumn)
        {
            return "activity unit";
        }

        return Columns.Find(other => other.Column == column)?.Pollutant.Id;
    }

    // The lowest heading belongs to the column. The headings above it belong to groups of columns.
    private void ReadHeading(int column)
    {
        var unitText = Sheet[UnitsRow, column].ToString();
        var row = UnitsRow - 1;
        while (row > UnitsRow - HeadingRows && Sheet[row, column].IsEmpty)
        {
            row--;
        }

        var heading = Sheet[row, column].ToString();
        var key = Names.Key(heading.Length > 0 ? heading : unitText);
        if (key.StartsWith("otheractivityunit", StringComparison.Ordinal))
        {
            ActivityUnitColumn ??= column;
        }
        else if (key.StartsWith("otheractivity", StringComparison.Ordinal))
        {
            ActivityColumn ??= column;
        }
        else if (heading.Length > 0 && Headings.PollutantOf(heading) is { } pollutant)
        {
            Columns.Add(new PollutantColumn(pollutant, column, unitText, Headings.MassUnit(unitText)));
        }
        else if (heading.Length > 0 && Headings.MassUnit(unitText) is not null)
        {
            OtherHeadings.Add(heading);
        }
    }
}
