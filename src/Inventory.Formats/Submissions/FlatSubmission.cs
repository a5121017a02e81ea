using Inventory.Compilation;
using Inventory.Formats.Annexes.Layout;
using Inventory.Submissions;
using Inventory.Tables;
using Inventory.Tables.Files;
using Inventory.Tables.Parsing;
using Inventory.Text;
using OneOf;

namespace Inventory.Formats.Submissions;

/// <summary>
/// Streams a file with one line for each country, year, sector and pollutant, and keeps only the lines that are asked
/// for.
/// </summary>
internal sealed class FlatSubmission(Table table, CountryChoice choice, Sectors sectors)
{
    /// <summary>What stands for production in the column of pollutants.</summary>
    public const string Activity = "activity";

    private const int MostRemembered = 5000;

    private readonly Dictionary<string, (string Code, RowKind Kind)> codes = [];
    private readonly FlatCells cells = new();

    /// <exception cref="RefusedFileException">The file cannot be read, or is no submission.</exception>
    public static OneOf<Submission, InputErrors> Read(InputFile file, string? country, Sectors sectors)
    {
        var (log, choice) = (new Diagnostics(), new CountryChoice(country));
        List<SubmissionRow> rows;
        using (var table = FlatColumns.Open(file, log))
        {
            rows = table is null ? [] : new FlatSubmission(table, choice, sectors).ReadRows();
        }

        if (choice.LoneGroup is { } group)
        {
            return Read(file, group, sectors);
        }

        var fault = choice.Fault()
            ?? (
                rows.Count > 0 || log.Errors.Count > 0
                    ? null
                    : $"The file has no rows of copper production ({Sectors.CopperCode}, or 2 C 5 a in NFR09). "
                        + "Export it by NFR code: GNFR sectors and national totals do not show copper."
            );
        if (fault is not null)
        {
            log.Error(file.Source, null, fault);
        }

        return log.Errors.Count > 0
            ? log.ToErrors()
            : new Submission(choice.Code!, rows) { Source = file.Source, Findings = log.Findings };
    }

    private List<SubmissionRow> ReadRows()
    {
        table.Choice.Keep([FlatColumns.Sector], text => sectors.Has(SectorOf(text).Code), "of other sectors");
        while (table.Read())
        {
            if (!sectors.Has(SectorOf(table.Text(FlatColumns.Sector)).Code))
            {
                table.Error(
                    FlatColumns.Sector,
                    "The row has fewer or more fields than there are headings, "
                        + "and its sector stands in another column. Mend the row."
                );
            }
            else if (table.Required(FlatColumns.Country) is { } country)
            {
                if (choice.Takes(country))
                {
                    ReadCell();
                }
                else
                {
                    table.Skip("of other countries");
                }
            }
        }

        return cells.Rows();
    }

    private (string Code, RowKind Kind) SectorOf(ReadOnlySpan<char> text)
    {
        if (!codes.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var sector))
        {
            sector = Sectors.Parse(text.ToString());
            _ = codes.Count < MostRemembered && codes.TryAdd(text.ToString(), sector);
        }

        return sector;
    }

    private void ReadCell()
    {
        if (
            table.Required(FlatColumns.Pollutant) is not { } name
            || table.Required(FlatColumns.Sector) is not { } sectorText
        )
        {
            return;
        }

        var pollutant = Pollutant.Find(name);
        if (pollutant is null && Names.Key(name) != Activity)
        {
            table.Skip($"of {Prose.Quote(name)}, which is not a pollutant of Annex I");
            return;
        }

        var sector = SectorOf(sectorText);
        var (year, value) = (table.Year(FlatColumns.Year), Value(isActivity: pollutant is null, sector.Code));
        var tier = table.Text(FlatColumns.Tier) is [>= '1' and <= '3' and var digit] ? (Tier?)(digit - '0') : null;
        if (table.RowIsSound && year is not null)
        {
            cells.Add(table, year.Value, sector, pollutant, new FlatCells.Cell(value, tier, table.Row));
        }
    }

    private OneOf<Mass, NotationKey>? Value(bool isActivity, string code)
    {
        var notation = table.Text(FlatColumns.Notation);
        var key = KeyOf(notation);
        if (key is null && !CellText.IsBlank(notation) && notation is not ("NaN" or "nan"))
        {
            table.Error(
                FlatColumns.Notation,
                $"{Prose.Quote(notation)} is not a notation key. "
                    + $"Use {Prose.List(Enum.GetNames<NotationKey>(), "or")}, or leave it empty."
            );
        }

        // Adjustments are negative, and another sector's slip must not bar the file.
        var text = table.Text(FlatColumns.Value);
        var figure =
            text is "NaN" or "nan" ? default
            : KeyOf(text) is { } flag ? new Figure { Key = flag }
            : code == Sectors.CopperCode ? table.Amount(FlatColumns.Value)
            : table.Figure(FlatColumns.Value, mayBeNegative: true);

        // Beside a key, a zero or an "NA" only fills the column of numbers.
        if (figure.Value is null || (figure.Value == 0 && key is not null))
        {
            return (key ?? figure.Key) is { } found ? found : default(OneOf<Mass, NotationKey>?);
        }

        if (key is not null)
        {
            table
                .Log.Count(
                    FindingKind.NumberAndKey,
                    Severity.Warning,
                    "a number beside a key",
                    "a number stands beside a notation key, and the number is used. Check which is right."
                )
                .Add(table.Row);
        }

        return
            table.Mass(figure, FlatColumns.Value, FlatColumns.Unit, isActivity ? UnitText.Copper : UnitText.Release)
                is { } mass
            ? mass
            : default(OneOf<Mass, NotationKey>?);
    }

    private static NotationKey? KeyOf(string text) =>
        text is [>= 'A', ..] && !CellText.IsBlank(text) ? KeyText.Parse(text) ?? Entry.Of(text).Key : null;
}
