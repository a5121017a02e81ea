using System.Globalization;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Text;

namespace Inventory.Formats.Annexes.Layout;

/// <summary>What a sheet says about itself above its table: the annex, country, date, year and version.</summary>
internal sealed class HeaderBlock
{
    public const int ColumnsSearched = 8;

    private readonly Sheet sheet;
    private readonly string title = "";

    public HeaderBlock(Sheet sheet, int firstRowOfTable)
    {
        this.sheet = sheet;
        for (var row = 1; row < firstRowOfTable; row++)
        {
            for (var column = 1; column <= ColumnsSearched; column++)
            {
                var (key, beside) = (Names.Key(sheet[row, column].Text ?? ""), new Address(row, column + 1));
                title = title.Length == 0 && key.StartsWith("annex", StringComparison.Ordinal) ? key : title;
                CountryAt ??= key is "country" or "party" ? beside : null;
                DateAt ??= key is "date" or "reporting" or "reportingdate" or "submissiondate" ? beside : null;
                YearAt ??= key is "year" or "inventoryyear" ? beside : null;
                VersionAt ??= key is "version" ? beside : null;
            }
        }
    }

    public Address? CountryAt { get; }

    public Address? DateAt { get; }

    public Address? YearAt { get; }

    public Address? VersionAt { get; }

    /// <summary>The country as written, or null where the cell is blank or still the template's XX.</summary>
    public string? Country => TextAt(CountryAt) is var text && Names.Key(text) is not ("" or "xx") ? text : null;

    public string YearText => TextAt(YearAt);

    /// <summary>The year in the YEAR cell, or where that is empty, the one in the sheet's name.</summary>
    public int? Year => YearText.Length > 0 ? YearIn(YearText) : NamedYear;

    public int? NamedYear => YearIn(sheet.Name);

    /// <summary>Whether the sheet belongs to Annex IV.</summary>
    public bool IsProjection =>
        title.StartsWith("annexiv", StringComparison.Ordinal)
        || title.Contains("projection", StringComparison.Ordinal)
        || (title.Length == 0 && NamedScenario is not null);

    /// <summary>The scenario of a sheet of Annex IV, or null for its base year. People copy a sheet and rename it, so the name counts first.</summary>
    public Scenario? Scenario => IsProjection ? NamedScenario ?? TitledScenario : null;

    public Scenario? TitledScenario =>
        title.Contains("withadditionalmeasures", StringComparison.Ordinal) ? Inventory.Scenario.WAM
        : title.Contains("withmeasures", StringComparison.Ordinal)
        || title.Contains("withexistingmeasures", StringComparison.Ordinal)
            ? Inventory.Scenario.WM
        : null;

    private Scenario? NamedScenario =>
        Names.Id(sheet.Name).Split('-').Select(word => word.Trim("0123456789".ToCharArray())).ToList() switch
        {
            var words when words.Contains("wam") => Inventory.Scenario.WAM,
            var words when words.Contains("wm") || words.Contains("wem") => Inventory.Scenario.WM,
            _ => null,
        };

    /// <summary>The warning for a sheet whose name and YEAR cell disagree, which is how a copied sheet looks.</summary>
    public Finding? YearMismatch(string file) =>
        Year is { } year && NamedYear is { } named && named != year
            ? new Finding(
                FindingKind.SheetYear,
                Severity.Warning,
                $"Sheet {Prose.Quote(sheet.Name)} of {file} says {year} in cell {YearAt}, and is taken for {year}. Correct the cell or the sheet's name."
            )
            {
                Year = year,
                Topic = "a sheet's name is not its year",
            }
            : null;

    // The only run of four digits that could be a year: "2019", "2019.0" and "NFR 2019" have one, "2035, 2040" has none.
    private static int? YearIn(string text) =>
        string.Concat(text.Select(c => char.IsAsciiDigit(c) ? c : ' '))
            .Split(' ')
            .Where(run => run.Length == 4)
            .Select(run => int.Parse(run, CultureInfo.InvariantCulture))
            .Where(year => year is >= 1900 and <= 2200)
            .ToList()
            is [var only]
            ? only
            : null;

    private string TextAt(Address? at) =>
        at is { } cell && sheet[cell].Kind != CellKind.Unknown ? sheet[cell].ToString() : "";
}
