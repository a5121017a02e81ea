using Inventory.Compilation;
using Inventory.Tables;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;
using OneOf;
using static Inventory.Formats.Projects.CommonColumns;

namespace Inventory.Formats.Projects;

/// <summary>Reads the country's own factors, and an export of the EEA's database that stands for another edition of the Guidebook.</summary>
internal sealed class FactorsTable(Diagnostics log)
{
    public static readonly Column Value = new("value", Holds.Amount, "factor", "emission factor", "ef");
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
    private static readonly Column Notation = new("notation", Holds.Text, "notation key");
    private static readonly Column Device = new("device", Holds.Text);

    private static readonly Layout Layout = new(
        "factors",
        [CommonColumns.Pollutant, Value],
        [CommonColumns.Unit, Technology, Lower, Upper, FromYear, ToYear, Reference, Year, Period, Notation, Device]
    )
    {
        Spreads =
        [
            YearsAcross(Value),
            new CommonColumns([]).TechnologiesAcross with
            {
                Value = Value,
            },
            PollutantsAcross(Value),
        ],
        Ineffective = [Facility, Abatement, ProductionTable.Scenario],
    };

    public List<Factor> Own { get; } = [];

    public FactorSet? Edition { get; private set; }

    /// <summary>The row's factor or key, or null after an error.</summary>
    public static OneOf<FactorValue, NotationKey>? ReadValue(Table table)
    {
        var errors = table.Log.ErrorCount;
        var figure = table.Amount(Value);
        if ((figure.Key ?? (figure.Value is null ? KeyText.Parse(table.Text(Notation)) : null)) is { } key)
        {
            return key;
        }

        if (figure.Value is null && errors == table.Log.ErrorCount)
        {
            table.Error(
                Value,
                "The factor is missing. Give a number or a key (NA, NE, NO, IE, C, NR), or remove the row."
            );
        }

        return
            figure.Value is { } value
            && table.Units.Find(Value, CommonColumns.Unit, figure.Unit ?? "", UnitText.Factor) is { } unit
            ? FactorValue.From(value, unit)
            : (OneOf<FactorValue, NotationKey>?)null;
    }

    public void Read(InputFile file)
    {
        using var table = Table.Open(file, log, Layout, FactorDatabase.Layout);
        if (table?.Layout == FactorDatabase.Layout)
        {
            if (Edition is not null)
            {
                table.Log.Error(
                    null,
                    null,
                    $"This and {Edition.Name} are both exports of the factor database. Keep one of them in the folder."
                );
            }

            Edition = FactorDatabase.Read(table);
            return;
        }

        while (table is not null && table.Read())
        {
            // 'inventory factors' lists efficiencies under the factors.
            if (table.Optional(Device) is not null)
            {
                table.Skip("that name a device, whose place is the devices table", Severity.Warning);
                continue;
            }

            var (pollutant, value, years) = (
                table.Pollutant(CommonColumns.Pollutant),
                ReadValue(table),
                Years(table, table.Optional(Period) is null ? Year : Period)
            );
            var (interval, from, to) = (
                CommonColumns.Interval(table, Lower, Upper),
                table.Year(FromYear, required: false),
                table.Year(ToYear, required: false)
            );
            var (technology, reference) = (table.Optional(Technology), table.Optional(Reference));
            if (table.RowIsSound && pollutant is not null && value is not null)
            {
                Own.Add(
                    new Factor(pollutant, value.Value, technology)
                    {
                        Interval = interval,
                        FromYear = from ?? years.From,
                        ToYear = to ?? years.To,
                        Reference = reference,
                        Source = table.Source,
                    }
                );
            }
        }

        if (table is not null)
        {
            ReviewTechnology(table, Value);
        }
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
                $"{Prose.Quote(text)} is neither a year from {YearText.First} to {YearText.Last} nor a span of them. Write 2010, 1990-2010 or 2011-."
            );
        }

        return span ?? default;
    }

    private static (int? From, int? To)? Span(string text) =>
        YearText.Parse(text) is { } year ? (year, year)
        : text.Split(["-", "–", " to "], StringSplitOptions.TrimEntries) is [var first, var last]
        && (YearText.Parse(first), YearText.Parse(last)) is var (from, to)
        && (from ?? to) is not null
        && (from is not null || first == "")
        && (to is not null || last == "")
            ? (from, to)
        : null;
}
