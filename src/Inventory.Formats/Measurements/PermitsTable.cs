using Inventory.Bat;
using Inventory.Compilation;
using Inventory.Tables;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;
using Columns = Inventory.Formats.Measurements.MeasurementColumns;

namespace Inventory.Formats.Measurements;

/// <summary>Reads the limits of the plants' permits.</summary>
internal static class PermitsTable
{
    private static readonly (string, PermitAveraging)[] Averagings =
    [
        (WordsOf(Bat.Averaging.HalfHourly), PermitAveraging.HalfHourly),
        (WordsOf(Bat.Averaging.Hourly), PermitAveraging.Hourly),
        (WordsOf(Bat.Averaging.Daily), PermitAveraging.Daily),
        (WordsOf(Bat.Averaging.Period), PermitAveraging.Period),
        ("monthly|month|monthly average|monthly mean|calendar month", PermitAveraging.Monthly),
        (
            "yearly|year|annual|yearly average|yearly mean|annual average|annual mean|calendar year",
            PermitAveraging.Yearly
        ),
    ];

    public static readonly Column Limit = new(
        "limit",
        Holds.Amount,
        "limit value",
        "emission limit",
        "emission limit value",
        "ELV"
    )
    {
        Of = Columns.Pollutant,
        IsRate = true,
    };

    private static readonly Column Averaging = new(
        "averaging",
        Holds.Text,
        "averaging period",
        "averaging time",
        "reference period"
    );

    private static readonly Column Percent = new(
        "percent",
        Holds.SmallNumber,
        "percentage",
        "percentile",
        "share of periods"
    );

    private static readonly Column Uncertainty = new("uncertainty", Holds.SmallNumber, "confidence interval");

    private static readonly Column From = new("from", Holds.Date, "valid from", "start", "start date", "since");

    private static readonly Column To = new("to", Holds.Date, "valid to", "valid until", "end", "end date", "until");

    public static Layout Layout { get; } =
        new(
            "permits",
            [Columns.Facility, Columns.Pollutant, Limit, Averaging],
            [Columns.Stack, Columns.Unit, Percent, Uncertainty, From, To, Columns.NormalTemperature]
        );

    /// <summary>The rows that can be read. The faults of the others go to the log.</summary>
    public static List<Permit> Read(InputFile file, Diagnostics log)
    {
        var permits = new List<Permit>();
        using var table = Table.Open(file, log, Layout);
        while (table?.Read() == true)
        {
            if (ReadRow(table) is { } permit)
            {
                permits.Add(permit);
            }
        }

        return permits;
    }

    private static string WordsOf(Bat.Averaging averaging) =>
        Array.Find(AveragingText.Words, choice => choice.Value == averaging).Words;

    private static Permit? ReadRow(Table table)
    {
        var facility = table.Required(Columns.Facility);
        var pollutant = table.Required(Columns.Pollutant);
        var limit = ReadLimit(table, pollutant ?? "");
        var averaging = table.Choice(Averaging, Averagings);
        table.DoubtBlank(Columns.Stack);

        var permit = new Permit(
            facility ?? "",
            table.Optional(Columns.Stack),
            pollutant ?? "",
            limit,
            averaging ?? default
        )
        {
            Share = ReadPercentage(table, Percent, leastBare: 1.5) ?? Fraction.FromRatio(1),
            Uncertainty = ReadPercentage(table, Uncertainty, leastBare: 1) ?? default,
            From = ReadDay(table, From, ofYear: year => new DateOnly(year, 1, 1)),
            To = ReadDay(table, To, ofYear: year => new DateOnly(year, 12, 31)),
            Source = table.Source,
        };

        return table.RowIsSound && limit != default ? permit : null;
    }

    // A permit may write its limit as "≤ 5".
    private static Concentration ReadLimit(Table table, string pollutant)
    {
        var figure = table.Figure(Limit);
        if (table.RowIsSound && (figure.Value is null or 0 || figure.IsLowerBound))
        {
            table.Error(Limit, "A limit must be a number above 0. Give it, or remove the row.");
        }

        var conversion = ConcentrationCells.ConversionOf(table, figure, Limit, pollutant);
        return Concentration.FromMilligramsPerNm3((figure.Value * conversion?.Factor) ?? 0);
    }

    // Read as a percentage, a share of 0.97 would let nearly every period be above the limit.
    private static Fraction? ReadPercentage(Table table, Column column, double leastBare)
    {
        var percentage = table.Percentage(column);
        var text = table.Text(column);
        if (percentage?.Percent is > 0 and var percent && percent < leastBare && !text.Contains('%'))
        {
            table.Error(
                column,
                $"{Prose.Quote(text)} may be a fraction, but the column is in percent. "
                    + $"Write {Numbers.Format(percent * 100)} for that, or add the % sign to this figure."
            );
        }

        return percentage;
    }

    private static DateOnly? ReadDay(Table table, Column column, Func<int, DateOnly> ofYear)
    {
        var text = table.Text(column);
        return text.Length == 4 && YearText.Parse(text) is { } year
            ? ofYear(year)
            : table.Date(column, required: false)?.Day;
    }
}
