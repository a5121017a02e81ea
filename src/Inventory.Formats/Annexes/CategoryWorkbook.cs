using Inventory.Formats.Annexes.Layout;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Tables.Workbooks.Writing;
using Inventory.Text;

namespace Inventory.Formats.Annexes;

/// <summary>
/// Annexes I and IV with the category's row alone, at the addresses of the NFR 2019-1 templates, so that it can be pasted
/// across.
/// </summary>
internal static class CategoryWorkbook
{
    /// <summary>The row of the note under the table, which leaves room for the rows of the other metals.</summary>
    public const int NoteRow = 80;

    private const int HeadingRow = 12;
    private const int UnitsRow = 13;
    private const int FirstPollutant = 5;
    private const int FirstFuel = 32;

    private static readonly string[] Fuels = ["Liquid Fuels", "Solid Fuels", "Gaseous Fuels", "Biomass", "Other Fuels"];

    private static int ActivityColumn => FirstFuel + Fuels.Length;

    /// <summary>A sheet for each historical year. The inventory must have at least one.</summary>
    public static byte[] AnnexI(CompiledInventory inventory) =>
        NewWorkbook.Of([
            .. inventory.Years.Select(year =>
                Sheet(
                    $"{year.Year}",
                    "ANNEX 1: National sector emissions: Main pollutants, particulate matter, "
                        + "heavy metals and persistent organic pollutants",
                    inventory,
                    year
                )
            ),
        ]);

    /// <summary>
    /// A sheet for the base year, which is the last one before the projections, and for each projected year and
    /// scenario. The inventory must have at least one projection.
    /// </summary>
    public static byte[] AnnexIV(CompiledInventory inventory)
    {
        const string Title = "ANNEX IV: Emission projections reporting template - ";
        var projections = inventory.Projections.OrderBy(year => year.Year).ThenBy(year => year.Scenario).ToList();
        return NewWorkbook.Of([
            .. inventory
                .Years.Where(year => year.Year < projections[0].Year)
                .TakeLast(1)
                .Select(year => Sheet("BASE_YEAR", Title + "base year", inventory, year)),
            .. projections.Select(year =>
                Sheet(
                    $"{year.Year}_{year.Scenario}",
                    Title + (year.Scenario == Scenario.WM ? "with measures" : "with additional measures"),
                    inventory,
                    year
                )
            ),
        ]);
    }

    /// <summary>The cells of a category's row that are the same in every year. Its fuel belongs to 1.A.2.b.</summary>
    public static List<(int Column, CellValue Value)> FixedCells(Category category) =>
        [
            (1, Template.Gnfr),
            (2, category.Nfr),
            (3, category.Title),
            (4, CellValue.Blank),
            .. Fuels.Select((_, index) => (FirstFuel + index, (CellValue)nameof(NotationKey.NA))),
        ];

    /// <summary>Whether a sheet is laid out as one of ours: with metals alone, each in its official row.</summary>
    public static bool HasOurLayout(SheetLayout layout) =>
        layout.ActivityColumn == ActivityColumn
        && layout.Rows.TrueForAll(row => row.At == new Address(Category.Of(row.Code).AnnexRow, 2));

    private static NewSheet Sheet(string name, string title, CompiledInventory inventory, CompiledYear year)
    {
        var sheet = new NewSheet(name)
        {
            FrozenColumns = 2,
            PageBreaks = [13, 22],
            Widths = [20, 12, 30, 7, .. Pollutant.All.Select(_ => 13), 2, .. Fuels.Select(_ => 9), 13, 22],
        };
        Template.WriteHeader(sheet, title, "NFR 2019-1", inventory.Settings, year.Year);
        sheet.Set(
            "A10:A12",
            $"{inventory.Country}: {Template.DateText(inventory.Settings)}: {year.Year}",
            Style.Heading
        );
        WriteHeadings(sheet);
        var category = inventory.Category;
        for (var row = UnitsRow + 1; row < category.AnnexRow; row++)
        {
            sheet.Hide(row);
        }

        WriteCategory(sheet, category, year);
        sheet.Set(
            Math.Max(NoteRow, category.AnnexRow + 1),
            1,
            $"{Prose.Capital(category.Metal)} stands in row {category.AnnexRow}, as in the official template. "
                + "The other sectors' rows are empty, and those above it are hidden.",
            Style.Note
        );
        return sheet;
    }

    private static void WriteHeadings(NewSheet sheet)
    {
        (string Range, string? Text)[] groups =
        [
            ("B10:D12", "NFR sectors to be reported"),
            ("E10:H11", "Main Pollutants"),
            ("I10:L11", "Particulate Matter"),
            ("M10:M11", "Other"),
            ("N10:P11", "Priority Heavy Metals"),
            ("Q10:V11", "Additional Heavy Metals"),
            ("W10:AD10", "POPs"),
            ("W11", null),
            ("X11:AB11", "PAHs"),
            ("AC11:AD11", null),
            ("AF10:AL11", "Activity Data"),
            ("A13", "NFR Aggregation for Gridding and LPS (GNFR)"),
            ("B13", "NFR Code"),
            ("C13", "Long name"),
            ("D13", "Notes"),
        ];
        foreach (var (range, text) in groups)
        {
            sheet.Set(range, text, Style.Group);
        }

        foreach (var pollutant in Pollutant.All)
        {
            Head(FirstPollutant + pollutant.Order, Template.HeadingInAnnexI(pollutant), pollutant.Unit.Symbol);
        }

        for (var i = 0; i < Fuels.Length; i++)
        {
            Head(FirstFuel + i, Fuels[i], "TJ NCV");
        }

        Head(ActivityColumn, "Other activity (specified)", null);
        Head(ActivityColumn + 1, "Other Activity Units", null);
        sheet.SetHeight(HeadingRow, 40);
        sheet.SetHeight(UnitsRow, 40);

        void Head(int column, string heading, string? unit)
        {
            sheet.Set(HeadingRow, column, heading, Style.Heading);
            sheet.Set(UnitsRow, column, unit, Style.Heading);
        }
    }

    private static void WriteCategory(NewSheet sheet, Category category, CompiledYear year)
    {
        foreach (var (column, value) in FixedCells(category))
        {
            sheet.Set(category.AnnexRow, column, value, column < FirstFuel ? Style.Text : Style.Figure);
        }

        foreach (var cell in year.Cells)
        {
            sheet.Set(
                category.AnnexRow,
                FirstPollutant + cell.Pollutant.Order,
                Template.ValueOf(cell.Value, cell.Pollutant.Unit),
                Style.Figure
            );
        }

        sheet.Set(category.AnnexRow, ActivityColumn, Template.ValueOf(year.Production, Unit.Kilotonne), Style.Figure);
        sheet.Set(category.AnnexRow, ActivityColumn + 1, Template.ActivityDescription(category), Style.Text);
        sheet.SetHeight(category.AnnexRow, 24);
    }
}
