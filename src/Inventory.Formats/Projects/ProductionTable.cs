using Inventory.Compilation;
using Inventory.Formats.Submissions;
using Inventory.Tables;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Text;
using static Inventory.Formats.Projects.CommonColumns;

namespace Inventory.Formats.Projects;

/// <summary>Reads national production.</summary>
internal static class ProductionTable
{
    // Null is a historical row.
    private static readonly (string, (Scenario? Value, bool))[] Scenarios =
    [
        ("WM|WEM|with measures|with existing measures", (Inventory.Scenario.WM, true)),
        ("WAM|with additional measures", (Inventory.Scenario.WAM, true)),
        ("historical|historic|inventory|actual", (null, true)),
    ];

    public static readonly Column Scenario = new("scenario", Holds.Text, "scenarios", "projection")
    {
        Resembles = text =>
            TableValues.Choose(text, Scenarios) is not null
            || Names.Key(text).TrimEnd('s') is "projection" or "projected" or "forecast",
    };

    private static readonly Column Country = new("country", Holds.Text, "country code", "iso2", "geo");

    /// <summary>Whether a file is meant as this table. Any sheet with a year among its titles could pass for a wide one, so the name or a faultless reading decides.</summary>
    public static bool IsOne(InputFile file)
    {
        var log = new Diagnostics();
        return !FlatColumns.HasHeadings(file)
            && (
                file.Name.Contains("production", StringComparison.OrdinalIgnoreCase)
                || (
                    Read(file, new CommonColumns([]), new ProjectSettings().Country, log).Count > 0
                    && log.Errors.Count == 0
                )
            );
    }

    public static List<ProductionRecord> Read(InputFile file, CommonColumns common, string country, Diagnostics log)
    {
        var layout = new Layout(
            "production",
            [Year, Production],
            [CommonColumns.Unit, Technology, Abatement, CommonColumns.Uncertainty, Scenario, Confidential, Country]
        )
        {
            Spreads = [YearsAcross(Production, Technology), common.TechnologiesAcross],
        };
        var rows = new List<ProductionRecord>();
        using var table = Table.Open(file, log, layout);
        if (table is null || CountryFilter(table, country) is not { } isWanted)
        {
            return rows;
        }

        var marks = new ConfidentialMarks(table);
        while (table.Read())
        {
            if (!isWanted(table.Text(Country)))
            {
                table.Skip("of other countries");
                continue;
            }

            var (year, (technology, production, key)) = (table.Year(Year), Produced(table));
            var row = new ProductionRecord(year ?? 0, production, technology)
            {
                Abatement = Devices(table),
                Uncertainty = table.Percentage(CommonColumns.Uncertainty),
                Scenario = table.Choice(Scenario, Scenarios, required: false)?.Value,
                Confidential = marks.OfRow(key),
                Source = table.Source,
            };
            if (table.RowIsSound)
            {
                rows.Add(row);
            }
        }

        ReviewTechnology(table, Production);
        var isNoted = marks.OfNotes();
        return rows.ConvertAll(row => isNoted(row.Source) ? row with { Confidential = true } : row);
    }

    // Several countries' rows must never be added up as one's.
    private static Func<string, bool>? CountryFilter(Table table, string country)
    {
        List<string> countries = table.Has(Country)
            ?
            [
                .. table
                    .Conventions.Cells(Country)
                    .Select(cell => cell.Text)
                    .Where(text => text.Length > 0)
                    .Distinct(StringComparer.OrdinalIgnoreCase),
            ]
            : [];
        if (countries.Count > 1 && !countries.Contains(country, StringComparer.OrdinalIgnoreCase))
        {
            table.Log.Error(
                table.Header.Row,
                Country.Name,
                $"The table holds several countries ({Prose.List(countries, most: 4)}), and the project's, {country}, is not among them. Keep one country's rows, or set country in inventory.toml."
            );
            return null;
        }

        return text => countries.Count < 2 || text.Equals(country, StringComparison.OrdinalIgnoreCase);
    }
}
