using Inventory.Formats.Registers;
using Inventory.Formats.Settings;
using Inventory.Tables;
using Inventory.Tables.Accounts;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Tables.Readings;
using static Inventory.Formats.Projects.CommonColumns;

namespace Inventory.Formats.Projects;

/// <summary>Reads the plants' reports, from tables of the project's own and from registers' exports.</summary>
internal static class ReleasesTable
{
    private static readonly Column Amount = new(
        "amount",
        Holds.Amount,
        "release",
        "releases",
        "emission",
        "emissions",
        "quantity",
        "value"
    )
    {
        Of = CommonColumns.Pollutant,
        Assumes = IsYearly,
    };

    private static readonly Layout Own = new(
        "releases",
        [Facility, Year, CommonColumns.Pollutant, Amount],
        [CommonColumns.Unit, CommonColumns.Uncertainty, Media.Medium, CountryScope.Country]
    )
    {
        Spreads = [YearsAcross(Amount), PollutantsAcross(Amount)],
        Ineffective = [ProductionTable.Scenario],
    };

    /// <summary>
    /// Our own layout, where a declaration names the column of plants: that is somebody else's table, and may hold any
    /// plants and pollutants.
    /// </summary>
    private static readonly RegisterLayout Declared = new(Own, Facility, CommonColumns.Pollutant, Amount)
    {
        Medium = Media.Medium,
    };

    public static Layout[] Layouts { get; } =
    [Own, ByName(Own), .. RegisterLayout.Known.Select(register => register.Layout)];

    public static void Read(InputFile file, ProjectRecords records)
    {
        var columns = records.Settings.Columns is { } setting && FitsBest(setting, file) ? setting : null;
        using var table = columns is null
            ? Table.Open(file, records.Log, Layouts)
            : Table.Open(columns.AppliedTo(file), records.Log, RegisterLayout.Mapped.Layout);
        if (table is null)
        {
            return;
        }

        var countries = CountryScope.On(table, records.Country);
        if (columns is not null)
        {
            records.Registers.Read(table, RegisterLayout.Mapped with { Air = columns.Air, AssumedUnit = columns.Unit });
        }
        else if (RegisterLayout.Known.FirstOrDefault(register => register.Layout == table.Layout) is { } export)
        {
            records.Registers.Read(table, export);
        }
        else if (table.Header.Columns.GetValueOrDefault(Facility)?.FoundBy == FoundBy.Declaration)
        {
            records.Registers.Read(table, Declared);
        }
        else
        {
            ReadOwn(table, records);
        }

        countries.Close();
    }

    /// <summary>The release, or null where it is empty, withheld or a key, which counts as not reported.</summary>
    public static Mass? Release(Table table, Column amount, string? assumed = null)
    {
        var figure = table.Amount(amount);
        if (figure.Value is null && table.RowIsSound)
        {
            table.Skip("whose release is empty, withheld or a key, and counts as not reported");
        }

        return table.Mass(figure, amount, CommonColumns.Unit, UnitText.Release, assumed);
    }

    /// <summary>Finds equal reports that an unused cell tells apart, as two stacks' are. An export has none.</summary>
    public static TwinRows Twins(Table table) =>
        new(table, "count once", heading => !table.Layout.IsExport && !Harmless.IsCounter(heading));

    // [columns] holds for each file that no [[source]] describes, and that no layout of ours fits better.
    private static bool FitsBest(RegisterColumns columns, InputFile file)
    {
        static int Fit(InputFile file, params Layout[] layouts) => ReadingSearch.TryFind(file, layouts)?.Fit ?? 0;

        return file.Declared.Columns.Count == 0
            && Fit(columns.AppliedTo(file), RegisterLayout.Mapped.Layout) is > 0 and var mapped
            && mapped >= Fit(file, Layouts);
    }

    private static void ReadOwn(Table table, ProjectRecords records)
    {
        var plant = table.Layout.Required[0];
        var ids = plant == FacilityName ? IdsByName(records.Facilities) : [];
        var media = new Media(table, Media.Medium, Amount);
        AcceptPlantNames(table, records.Facilities);
        var twins = Twins(table);
        while (table.Read())
        {
            if (!media.IsAir())
            {
                continue;
            }

            var id = table.Required(plant);
            var year = table.Year(Year);
            var pollutant = table.Pollutant(CommonColumns.Pollutant);
            var amount = Release(table, Amount);
            var uncertainty = table.Percentage(CommonColumns.Uncertainty);
            if (table.RowIsSound && id is not null && year is not null && pollutant is not null && amount is not null)
            {
                twins.Take((id, year, pollutant, amount));
                records.Releases.Add(
                    new ReleaseRecord(ids.GetValueOrDefault(id, id), year.Value, pollutant, amount.Value)
                    {
                        Uncertainty = uncertainty,
                        Source = table.Source,
                    }
                );
            }
        }
    }

    // A column that only repeats the name which the facilities table gives the row's plant adds nothing.
    private static void AcceptPlantNames(Table table, List<FacilityRecord> facilities)
    {
        var names = facilities.ToLookup(row => row.Facility, row => row.Name, StringComparer.OrdinalIgnoreCase);
        table.Account.Columns.Explanations.Add(
            (_, text) => names[table.Text(Facility)].Contains(text, StringComparer.OrdinalIgnoreCase)
        );
    }

    // A name that two plants share stands for neither.
    private static Dictionary<string, string> IdsByName(List<FacilityRecord> facilities) =>
        facilities
            .GroupBy(row => row.Name ?? "", row => row.Facility, StringComparer.OrdinalIgnoreCase)
            .Where(ids => ids.Distinct(StringComparer.OrdinalIgnoreCase).Count() == 1)
            .ToDictionary(ids => ids.Key, ids => ids.First(), StringComparer.OrdinalIgnoreCase);
}
