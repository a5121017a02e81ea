using Inventory.Tables;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Tables.Readings;
using Inventory.Text;

namespace Inventory.Formats.Projects;

/// <summary>The columns that several tables have, and how they are read.</summary>
/// <param name="ownTechnologies">The technologies that the project's factors name, which may stand as headings too.</param>
internal sealed class CommonColumns(IEnumerable<string?> ownTechnologies)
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
    );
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
        "activity",
        "activity data",
        "output",
        "quantity",
        "amount",
        "value",
        "obs value"
    );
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

    public static readonly Column Uncertainty = new("uncertainty", Holds.SmallNumber);
    public static readonly Column Confidential = new("confidential", Holds.Text, "confidentiality", "is confidential");
    public static readonly Column Reference = new("reference", Holds.Text, "references", "source");

    public static Spread YearsAcross(Column value, Column? rowLabel = null) =>
        new(Year, value, heading => YearText.Parse(heading) is not null) { RowLabel = rowLabel };

    public static Spread PollutantsAcross(Column value) =>
        new(Pollutant, value, heading => Inventory.Pollutant.Find(heading) is not null);

    /// <summary>A layout whose first column is the plant's id, for a table that gives only its name.</summary>
    public static Layout ByName(Layout layout) =>
        layout with
        {
            Required = [FacilityName, .. layout.Required.Skip(1)],
            Optional = [.. layout.Optional.Except([FacilityName])],
        };

    /// <summary>"primary", "secondary" and "total" as headings over production.</summary>
    public Spread TechnologiesAcross => new(Technology, Production, heading => Technologies.Id(heading) switch
            {
                null => Names.Key(heading) is var key
                    && (key.Contains("total", StringComparison.Ordinal) || key is "sum" or "national" or "all"),
                Technologies.Primary or Technologies.Secondary => true,
                var id => ownTechnologies.Contains(id),
            });

    /// <summary>The devices, joined by + or by a comma or semicolon.</summary>
    public static string[] Devices(Table table) =>
        table.Optional(Abatement) is { } text && Names.Key(text) is not ("no" or "unabated" or "0")
            ? text.Split(['+', ',', ';'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            : [];

    /// <summary>The technology and the production. In a wide table the technology's label may carry the unit: "Primary [kt]".</summary>
    public static (string? Technology, Mass? Production, NotationKey? Key) Produced(Table table)
    {
        var (label, figure) = (table.Optional(Technology), table.Amount(Production));
        if (
            label is [.., ')' or ']']
            && Heading
                .Readings(0, label)
                .FirstOrDefault(heading => heading.Remark is { } remark && UnitText.LooksLikeUnit(remark))
                is { } parted
        )
        {
            (label, figure) = (parted.Name, figure with { Unit = figure.Unit ?? parted.Remark });
        }

        // A pivot table gives its row of sums no unit.
        if (
            label is not null
            && Technologies.Id(label) is null
            && figure is { Value: not null, Unit: null }
            && table.Has(Unit)
            && table.Text(Unit).Length == 0
            && table.Units.OnlyOneIn(Unit) is { } shared
        )
        {
            figure = figure with { Unit = shared };
        }

        if (figure.Key is NotationKey.IE or NotationKey.NR)
        {
            table.Error(
                Production,
                $"Production cannot be {figure.Key}. Give the figure, NO for none, or NE where it is missing."
            );
        }

        return (
            label,
            figure.Key == NotationKey.NO ? Mass.Zero : table.Mass(figure, Production, Unit, UnitText.Copper),
            figure.Key
        );
    }

    /// <summary>Warns where only a title or a heading names the technology. Call it once the table has been read.</summary>
    public static void ReviewTechnology(Table table, Column figures)
    {
        if (table.Has(Technology))
        {
            return;
        }

        var texts = table
            .Titles.Lines.Select(line => line.Text)
            .Where(text => !RowKinds.IsNote(text, null))
            .Append(table.Header.Columns.GetValueOrDefault(figures)?.Text ?? "");
        var named = texts
            .Select(text =>
                Names.Id(text).Split('-').Intersect([Technologies.Primary, Technologies.Secondary]).ToList()
            )
            .FirstOrDefault(words => words.Count == 1);
        if (named is not null)
        {
            table.Log.Finding(
                FindingKind.TechnologyInTitle,
                Severity.Warning,
                "only a title names the technology",
                $"a title or a heading says '{named[0]}', but the rows are read as for all technologies. Add a column 'technology'."
            );
        }
    }

    /// <summary>The bounds of a 95 % interval. One without the other is an error.</summary>
    public static Interval? Interval(Table table, Column lower, Column upper)
    {
        var (from, to) = (table.Number(lower), table.Number(upper));
        if (from is null != to is null && table.RowIsSound)
        {
            table.Error(from is null ? lower : upper, "An interval needs both bounds. Give the other, or clear both.");
        }

        return from is { } a && to is { } b ? new Interval(a, b) : null;
    }
}
