using Inventory.Formats.Annexes;
using Inventory.Tables;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;
using OneOf;
using static Inventory.Formats.Projects.CommonColumns;

namespace Inventory.Formats.Projects;

/// <summary>
/// Reads the country's own factors, and an export of the EEA's database that stands for another edition of the
/// Guidebook.
/// </summary>
internal static class FactorsTable
{
    public static readonly Column Value = new("value", Holds.Amount, "factor", "emission factor", "ef")
    {
        Of = CommonColumns.Pollutant,
    };
    public static readonly Column Lower = new(
        "lower",
        Holds.Amount,
        "ci lower",
        "lower bound",
        "min",
        "95 % ci lower",
        "lower 95 %",
        "lower limit"
    )
    {
        Follows = Value,
        Assumes = IsUsualInterval,
    };
    public static readonly Column Upper = new(
        "upper",
        Holds.Amount,
        "ci upper",
        "upper bound",
        "max",
        "95 % ci upper",
        "upper 95 %",
        "upper limit"
    )
    {
        Follows = Value,
        Assumes = IsUsualInterval,
    };

    private static readonly Column FromYear = new(
        "from_year",
        Holds.Year,
        "first year",
        "start year",
        "valid from",
        "year from",
        "from",
        "start",
        "since"
    )
    {
        Resembles = text => Span(text) is not null,
    };
    private static readonly Column ToYear = new(
        "to_year",
        Holds.Year,
        "last year",
        "end year",
        "valid to",
        "valid until",
        "year to",
        "to",
        "until",
        "end"
    )
    {
        Resembles = text => Span(text) is not null,
    };
    private static readonly Column Period = new("period", Holds.Text, "validity", "valid", "valid for");
    private static readonly Column Notation = new("notation", Holds.Text, "notation key") { HoldsKeys = true };
    private static readonly Column Device = new("device", Holds.Text);

    private static readonly Layout Own = new(
        "factors",
        [CommonColumns.Pollutant, Value],
        [
            CommonColumns.Unit,
            Technology,
            Lower,
            Upper,
            FromYear,
            ToYear,
            Reference,
            Year,
            Period,
            Notation,
            Device,
            MetalScope.Nfr,
            MetalScope.Metal,
        ]
    )
    {
        Spreads = [YearsAcross(Value), TechnologiesAcross(Value, []), PollutantsAcross(Value)],
        Ineffective = [Facility, Abatement, ProductionTable.Scenario],

        // 'inventory factors' names the Guidebook's table of each row.
        Harmless = ["table"],
    };

    public static Layout[] Layouts => [Own, FactorDatabase.Layout];

    /// <summary>The row's factor or key with its interval, or null after an error.</summary>
    public static Factor? ReadFactor(Table table, Pollutant pollutant, string? technology)
    {
        var errors = table.Log.ErrorCount;
        var figure = table.Amount(Value);
        var key = figure.Key ?? (figure.Value is null ? KeyText.Parse(table.Text(Notation)) : null);
        if (key is null && figure.Value is null && errors == table.Log.ErrorCount)
        {
            table.Error(
                Value,
                "The factor is missing. Give a number or a key (NA, NE, NO, IE, C, NR), or remove the row."
            );
        }
        else if (figure.Value is not null && table.Optional(Notation) is { } notation)
        {
            table.Leftovers.Add(
                "keys beside numbers",
                $"row {table.Row} has {Prose.Quote(notation)} beside its number, and the number is used"
            );
        }

        var quantity = table.Units.Of(figure, Value, CommonColumns.Unit, UnitText.Factor);
        var interval = CommonColumns.Interval(table, Lower, Upper, quantity);
        Factor With(OneOf<FactorValue, NotationKey> value) =>
            new(pollutant, value, technology)
            {
                Interval = interval,
                Reference = table.Optional(Reference),
                Source = table.Source,
            };

        if (key is not null)
        {
            return With(key.Value);
        }

        return quantity is { } known ? With(FactorValue.From(known.Value, known.Unit)) : null;
    }

    public static void Read(InputFile file, ProjectRecords records)
    {
        using var table = Table.Open(file, records.Log, Layouts);
        if (table?.Layout == FactorDatabase.Layout)
        {
            if (records.Edition is { } earlier)
            {
                table.Log.Error(
                    null,
                    null,
                    $"This and {earlier.Name} are both exports of the factor database. Keep one of them in the folder."
                );
            }

            records.Edition = FactorDatabase.Read(table);
        }
        else if (table is not null)
        {
            ReadOwn(table, records);
        }
    }

    private static void ReadOwn(Table table, ProjectRecords records)
    {
        MetalScope.On(table);
        table.Account.Columns.Explanations.Add(
            (index, text) =>
                index >= 0
                && CountryScope.Country.Answers(table.Header.NameAt(index))
                && Countries.AreSame(text, records.Country)
        );
        table.Ending += () => TitledScope.ReviewTechnology(table, Value);
        var efficiencies = new Efficiencies(table, Value, Lower, Upper);
        while (table.Read())
        {
            if (table.Header.Spread is not null && table.Text(Value) is "-" or "–")
            {
                table.Skip("with a dash for no factor");
            }
            else if (table.Optional(Device) is not { } device)
            {
                records.Factors.AddRange(ReadRow(table) is { } factor ? [factor] : []);
            }
            else if (table.Text(CommonColumns.Unit) == "%")
            {
                // 'inventory factors' lists efficiencies under the factors.
                records.DevicesAmongFactors.AddRange(
                    efficiencies.Read(device, table.Optional(Reference)) is { } row ? [row] : []
                );
            }
            else
            {
                table.Skip("that name a device, whose place is the devices table", Severity.Warning);
            }
        }
    }

    private static Factor? ReadRow(Table table)
    {
        // The rest of the row is read after a fault in its pollutant too, for its other faults.
        var pollutant = table.Pollutant(CommonColumns.Pollutant);

        // Labels that group rows stand at the left.
        if (table.HeadingOf(Technology)?.Index < table.HeadingOf(CommonColumns.Pollutant)?.Index)
        {
            table.DoubtBlank(Technology);
        }

        var factor = ReadFactor(table, pollutant ?? Inventory.Pollutant.SOx, table.Optional(Technology));
        var span = Years(table, table.Optional(Period) is null ? Year : Period);
        var from = table.Year(FromYear, required: false);
        var to = table.Year(ToYear, required: false);
        return table.RowIsSound && factor is not null
            ? factor with
            {
                FromYear = from ?? span.From,
                ToYear = to ?? span.To,
            }
            : null;
    }

    private static (int? From, int? To) Years(Table table, Column column)
    {
        if (table.Optional(column) is not { } text || Names.Key(text) is "all" or "allyears")
        {
            return default;
        }

        var span = Span(text);
        if (span is null)
        {
            table.Error(
                column,
                $"{Prose.Quote(text)} is neither a year from {YearText.First} to {YearText.Last} nor a span of "
                    + "them. Write 2010, 1990-2010 or 2011-."
            );
        }

        return span ?? default;
    }

    private static (int? From, int? To)? Span(string text)
    {
        if (YearText.Parse(text) is { } year)
        {
            return (year, year);
        }

        if (text.Split(["-", "–", " to "], StringSplitOptions.TrimEntries) is not [var first, var last])
        {
            return null;
        }

        var from = YearText.Parse(first);
        var to = YearText.Parse(last);
        var isWhole = (from is not null || first == "") && (to is not null || last == "");
        return isWhole && (from ?? to) is not null ? (from, to) : null;
    }
}
