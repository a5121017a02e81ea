using Inventory.Tables;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Formats.Projects;

/// <summary>The columns that several tables have, and how they are read.</summary>
internal static class CommonColumns
{
    public static readonly Column Year = new(
        "year",
        Holds.Year,
        "reporting year",
        "calendar year",
        "inventory year",
        "years",
        "time period",
        "time",
        "jahr",
        "année"
    );
    public static readonly Column Facility = new(
        "facility",
        Holds.Text,
        "facility id",
        "plant",
        "plant id",
        "site",
        "site id",
        "installation",
        "facility inspire id"
    )
    {
        IsId = true,
    };
    public static readonly Column FacilityName = new("name", Holds.Text, "facility name", "plant name", "site name");
    public static readonly Column Pollutant = new(
        "pollutant",
        Holds.Text,
        "pollutant name",
        "pollutant code",
        "substance"
    );
    public static readonly Column Technology = new(
        "technology",
        Holds.Text,
        "technologies",
        "tech",
        "production type",
        "type",
        "route"
    )
    {
        MayBeTotal = true,
        Resembles = Technologies.IsBuiltIn,
        IsProvenBy = Technologies.IsBuiltIn,
    };

    public static readonly Column Production = new(
        "production",
        Holds.Amount,
        "copper production",
        "production of copper",
        "copper produced",
        "cu production",
        "activity",
        "activity data",
        "output",
        "quantity",
        "amount",
        "value",
        "obs value"
    )
    {
        Assumes = remark => IsYearly(remark) || Names.Key(remark) is "copper" or "cu",
    };
    public static readonly Column Unit = new("unit", Holds.Text, "units", "production unit", "unit of measure", "uom");
    public static readonly Column Abatement = new(
        "abatement",
        Holds.Text,
        "abatements",
        "devices",
        "device",
        "abatement devices",
        "abatement technology"
    )
    {
        Resembles = text =>
            Array.Exists(Names.Id(text).Split('-'), word =>
                word
                    is "filter"
                        or "scrubber"
                        or "esp"
                        or "multicyclone"
                        or "cyclone"
                        or "baghouse"
                        or "precipitator"
                        or "acid"
            ),
    };

    public static readonly Column Uncertainty = new("uncertainty", Holds.SmallNumber) { Assumes = IsUsualInterval };
    public static readonly Column Confidential = new("confidential", Holds.Text, "confidentiality", "is confidential");
    public static readonly Column Reference = new("reference", Holds.Text, "references", "source");

    /// <summary>Whether a remark in a heading says that its figures are those of a whole year.</summary>
    public static bool IsYearly(string remark) => Names.Key(remark) is "annual" or "yearly" or "peryear" or "total";

    /// <summary>Whether a remark in a heading names the 95 % interval.</summary>
    public static bool IsUsualInterval(string remark) => Names.Key(remark) is "95" or "95ci" or "ci95";

    public static Spread YearsAcross(Column value) => new(Year, value, heading => YearText.Parse(heading) is not null);

    public static Spread PollutantsAcross(Column value) =>
        new(Pollutant, value, heading => Inventory.Pollutant.Find(heading) is not null);

    /// <summary>A layout whose first column is the plant's id, for a table that gives only its name.</summary>
    public static Layout ByName(Layout layout) =>
        layout with
        {
            Required = [FacilityName, .. layout.Required.Skip(1)],
            Optional = [.. layout.Optional.Except([FacilityName])],
        };

    /// <summary>
    /// "primary", "secondary", "total" and the technologies of the project's own factors as headings.
    /// </summary>
    public static Spread TechnologiesAcross(Column value, IReadOnlyList<Factor> ownFactors) =>
        new(Technology, value, heading => Technologies.Id(heading) switch
            {
                null => Names.Key(heading) is var key
                    && (
                        key.Contains("total", StringComparison.Ordinal)
                        || key is "sum" or "national" or "all" or "unknown"
                    ),
                Technologies.Primary or Technologies.Secondary => true,
                var id => ownFactors.Any(factor => factor.Technology == id),
            });

    /// <summary>The devices, joined by + or by a comma or semicolon.</summary>
    public static string[] Devices(Table table) =>
        table.Optional(Abatement) is { } text && Names.Key(text) is not ("no" or "unabated" or "0")
            ? text.Split(['+', ',', ';'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            : [];

    /// <summary>The bounds of a 95 % interval. One without the other is an error.</summary>
    public static Interval? Interval(Table table, Column lower, Column upper, Quantity<Unit>? of)
    {
        var from = Bound(table, lower, of?.Unit);
        var to = Bound(table, upper, of?.Unit);
        if (from is null != to is null && table.RowIsSound)
        {
            table.Error(from is null ? lower : upper, "An interval needs both bounds. Give the other, or clear both.");
        }

        var factor = of?.Factor ?? 1;
        return from is { } a && to is { } b ? new Interval(a * factor, b * factor) : null;
    }

    private static double? Bound(Table table, Column column, Unit? unit)
    {
        var value = table.Number(column);
        if (
            value is not null
            && unit is not null
            && table.Units.Over(column) is { } own
            && !IsUsualInterval(own)
            && UnitMention.Of(own, UnitText.StepFactor).Unit is Unit named
            && !(
                Tolerance.Same(named.Scale, unit.Scale)
                && (named == Inventory.Unit.PercentOfPM25) == (unit == Inventory.Unit.PercentOfPM25)
            )
        )
        {
            table.Error(
                column,
                $"The bound is in {Prose.Quote(own)}, and its factor in {unit}. "
                    + "Give the bound itself, in the factor's unit."
            );
        }

        return value;
    }
}
