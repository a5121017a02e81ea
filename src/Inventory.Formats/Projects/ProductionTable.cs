using Inventory.Compilation;
using Inventory.Formats.Settings;
using Inventory.Formats.Submissions;
using Inventory.Tables;
using Inventory.Tables.Accounts;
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

    public static Layout[] Layouts(ProjectRecords records)
    {
        var technologies = TechnologiesAcross(Production, records.Factors);
        var years = YearsAcross(Production) with
        {
            RowLabels =
            [
                new(Technology, label => Technologies.Id(label) is not null && technologies.IsKey(label)),
                new(CountryScope.Country, CountryScope.IsName),
                new(MetalScope.Metal, Metals.IsOther),
            ],
        };
        Column[] optional =
        [
            CommonColumns.Unit,
            Technology,
            Abatement,
            CommonColumns.Uncertainty,
            Scenario,
            Confidential,
            CountryScope.Country,
            MetalScope.Nfr,
            MetalScope.Metal,
        ];
        return
        [
            new Layout("production", [Year, Production], optional)
            {
                Spreads = [years, technologies, CountryScope.Across(Production)],
            },
        ];
    }

    /// <summary>
    /// Whether a file is meant as this table. Any sheet with a year among its titles could pass for a wide one, so the
    /// name or a faultless reading decides.
    /// </summary>
    public static bool IsOne(InputFile file)
    {
        if (FlatColumns.HasHeadings(file with { Declared = new Declaration() }))
        {
            return false;
        }

        var records = new ProjectRecords(new FolderSettings(), new Diagnostics());
        Read(file, records);
        return file.Name.Contains("production", StringComparison.OrdinalIgnoreCase)
            || (records.Production.Count > 0 && records.Log.Errors.Count == 0);
    }

    public static void Read(InputFile file, ProjectRecords records)
    {
        using var table = Table.Open(file, records.Log, Layouts(records));
        if (table is null)
        {
            return;
        }

        var countries = CountryScope.On(table, records.Country, isNational: true);
        var metals = MetalScope.On(table);
        var marks = new ConfidentialMarks(table);
        var tails = new EmptyTails(table, EmptyTails.Confidential, EmptyTails.Abatement);
        var rows = new List<ProductionRecord>();
        table.Ending += () => Review(table, rows, records.Country);
        while (table.Read())
        {
            var year = table.Year(Year);
            var produced = ProducedCopper.Read(table, marks);
            var row = new ProductionRecord(year ?? 0, produced.Mass, produced.Technology)
            {
                Abatement = Devices(table),
                Uncertainty = table.Percentage(CommonColumns.Uncertainty),
                Scenario = table.Choice(Scenario, Scenarios, required: false)?.Value,
                Confidential = produced.IsConfidential,
                Good = Good(table),
                Source = table.Source,
            };
            if (table.RowIsSound)
            {
                rows.Add(row);
                tails.Take($"{row.Technology} {row.Scenario}", row.Year);
            }
        }

        countries.Close();
        var isNoted = marks.OfNotes();
        records.Production.AddRange(rows.Select(row => isNoted(row.Source) ? row with { Confidential = true } : row));
        records.TablesOfOtherMetals.AddRange(metals.HasOnlyOthers ? [table.Log.Name] : []);
    }

    private static void Review(Table table, List<ProductionRecord> rows, string country)
    {
        TitledScope.ReviewTechnology(table, Production);
        TitledScope.ReviewMetalAndCountry(table, Production, country);
        DoubtEmptyEnds(table, rows);
        if (rows.TrueForAll(row => row.Production != Mass.Zero))
        {
            table.Account.Words.BearOut(ProseAccount.NoZero);
        }
    }

    // An empty cell of a wide table is no row. In the last year it is more often a figure that has not arrived than the
    // end of a series.
    private static void DoubtEmptyEnds(Table table, List<ProductionRecord> rows)
    {
        List<int> years = [.. rows.Where(row => row.Scenario is null).Select(row => row.Year).Distinct().Order()];
        if (table.Header.Spread is null || years.Count < 2 || table.Log.ErrorCount > 0)
        {
            return;
        }

        var technologies = rows.Where(row => row.Scenario is null)
            .ToLookup(row => row.Year, row => Technologies.Id(row.Technology));
        foreach (var (year, beside) in new[] { (years[0], years[1]), (years[^1], years[^2]) })
        {
            // A year with a total has all its production.
            foreach (
                var lacking in technologies[year].Contains(null)
                    ? []
                    : technologies[beside].Except(technologies[year]).OfType<string>()
            )
            {
                table.Leftovers.AddDoubt(
                    "empty cells",
                    $"the empty cell of {lacking} in {year} counts as no production (write NO for that, "
                        + "or NE for a missing figure)"
                );
            }
        }
    }

    // A where with a list of product codes asks for the rows of each.
    private static string? Good(Table table)
    {
        List<string> codes =
        [
            .. table
                .Header.Conditions.Where(condition => condition.Wanted.Values.Count > 1)
                .Select(condition => condition.Index)
                .OfType<int>()
                .Select(table.TextAt),
        ];
        return codes.Count > 0 ? string.Join('\n', codes).ToUpperInvariant() : null;
    }
}
