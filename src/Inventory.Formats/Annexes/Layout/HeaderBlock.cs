using System.Globalization;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Text;

namespace Inventory.Formats.Annexes.Layout;

/// <summary>What a sheet says about itself above its table: the annex, country, date, year and version.</summary>
internal sealed class HeaderBlock
{
    public const int ColumnsSearched = 8;

    // A remark on the scenario may stand anywhere above the table.
    private const int ColumnsOfTable = 40;

    private readonly Sheet sheet;
    private readonly string title = "";

    /// <summary>
    /// What the name, the title and the other cells above the table say of a scenario, in that order.
    /// </summary>
    private readonly List<ScenarioMention> mentions;

    public HeaderBlock(Sheet sheet, int firstRowOfTable)
    {
        this.sheet = sheet;
        for (var row = 1; row < firstRowOfTable; row++)
        {
            for (var column = 1; column <= ColumnsSearched; column++)
            {
                var (key, beside) = (Names.Key(sheet[row, column].Text ?? ""), new Address(row, column + 1));
                title =
                    title.Length == 0 && key.StartsWith("annex", StringComparison.Ordinal)
                        ? sheet[row, column].ToString()
                        : title;
                CountryAt ??= key is "country" or "party" ? beside : null;
                DateAt ??= key is "date" or "reporting" or "reportingdate" or "submissiondate" ? beside : null;
                YearAt ??= key is "year" or "inventoryyear" ? beside : null;
                VersionAt ??= key is "version" ? beside : null;
            }
        }

        mentions =
        [
            ScenarioWords.InName(sheet.Name),
            ScenarioWords.In(title),
            .. TextsAbove(firstRowOfTable).Select(ScenarioWords.In),
        ];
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

    /// <summary>Whether the sheet belongs to Annex IV, as a projection or as their base year.</summary>
    public bool IsProjection =>
        Names.Key(title).StartsWith("annexiv", StringComparison.Ordinal) || Mention != ScenarioMention.None;

    /// <summary>
    /// Whether the figures are those of a historical year: on a sheet of Annex I, or the base year of Annex IV.
    /// </summary>
    public bool IsHistorical =>
        Mention == ScenarioMention.None
        || (
            Mention == ScenarioMention.Projection
            && (
                ScenarioWords.NamesBaseYear(sheet.Name)
                || (ScenarioWords.NamesBaseYear(title) && mentions[0] == ScenarioMention.None)
            )
        );

    /// <summary>The scenario, or null for a historical year and for a scenario that a project cannot have.</summary>
    public Scenario? Scenario => ScenarioOf(Mention);

    public Scenario? TitledScenario => ScenarioOf(ScenarioWords.In(title));

    // People copy a sheet and rename it, so of two scenarios that are named, the one in the sheet's name counts.
    private ScenarioMention Mention =>
        mentions.Where(mention => mention >= ScenarioMention.Other).DefaultIfEmpty(mentions.Max()).First();

    /// <summary>The warning for a sheet whose name and YEAR cell disagree, which is how a copied sheet looks.</summary>
    public Finding? YearMismatch(string file) =>
        Year is { } year && NamedYear is { } named && named != year
            ? new Finding(
                FindingKind.SheetYear,
                Severity.Warning,
                $"Sheet {Prose.Quote(sheet.Name)} of {file} says {year} in cell {YearAt}, "
                    + $"and is taken for {year}. Correct the cell or the sheet's name."
            )
            {
                Year = year,
                Topic = "a sheet's name is not its year",
            }
            : null;

    private static Scenario? ScenarioOf(ScenarioMention mention) =>
        mention switch
        {
            ScenarioMention.WithMeasures => Inventory.Scenario.WM,
            ScenarioMention.WithAdditionalMeasures => Inventory.Scenario.WAM,
            _ => null,
        };

    // The only run of four digits that could be a year: "2019", "2019.0" and "NFR 2019" have one, "2035, 2040" has
    // none.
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

    private IEnumerable<string> TextsAbove(int firstRowOfTable) =>
        from row in Enumerable.Range(1, firstRowOfTable - 1)
        from column in Enumerable.Range(1, ColumnsOfTable)
        let text = sheet[row, column].Text
        where text is not null
        select ScenarioWords.IsLabel(text) ? $"{text} {TextAt(new Address(row, column + 1))}" : text;

    private string TextAt(Address? at) =>
        at is { } cell && sheet[cell].Kind != CellKind.Unknown ? sheet[cell].ToString() : "";
}
