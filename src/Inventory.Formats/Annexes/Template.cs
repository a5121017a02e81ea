using System.Globalization;
using Inventory.Data;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Tables.Workbooks.Writing;
using Inventory.Text;
using OneOf;

namespace Inventory.Formats.Annexes;

/// <summary>
/// What the official templates have in common: the header block, the pollutants' headings, and how a figure is entered.
/// </summary>
internal static class Template
{
    /// <summary>The sector that the metals belong to on the grid and among the large point sources.</summary>
    public const string Gnfr = "B_Industry";

    private static readonly List<EmbeddedRow> HeadingRows = EmbeddedTable.Read(
        typeof(Template).Assembly,
        "annex-headings.csv"
    );

    public static string ActivityDescription(Category category) => $"{Prose.Capital(category.Metal)} produced [kt]";

    public static string HeadingInAnnexI(Pollutant pollutant) => Heading(pollutant, "annex_i");

    public static string HeadingInAnnexVI(Pollutant pollutant) => Heading(pollutant, "annex_vi");

    public static string? DateText(ProjectSettings settings) =>
        settings.Date?.ToString("dd.MM.yyyy", CultureInfo.InvariantCulture);

    /// <summary>A number with the digits of the CSV files, or a key.</summary>
    public static CellValue ValueOf(OneOf<Mass, NotationKey> value, Unit unit) =>
        value.Match<CellValue>(mass => Numbers.Round(mass.In(unit)), key => key.ToString());

    public static void WriteHeader(NewSheet sheet, string title, string edition, ProjectSettings settings, int year)
    {
        sheet.Set("A1", title, Style.Title);
        sheet.Set("A2", edition, Style.Label);
        Field(4, "COUNTRY:", settings.Country, "(as ISO2 code)");
        Field(5, "DATE:", DateText(settings), "(as DD.MM.YYYY)");
        Field(6, "YEAR:", year, "(as YYYY)");
        Field(7, "Version:", settings.Version ?? "v1.0", "(as v1.0 for the initial submission)");

        void Field(int row, string label, CellValue value, string hint)
        {
            sheet.Set(row, 1, label, Style.Label);
            sheet.Set(row, 2, value, Style.Field);
            sheet.Set(row, 3, hint, Style.Note);
        }
    }

    private static string Heading(Pollutant pollutant, string column) =>
        HeadingRows.Find(row => row["pollutant"] == pollutant.Id)?[column].Replace('|', '\n') ?? pollutant.Id;
}
