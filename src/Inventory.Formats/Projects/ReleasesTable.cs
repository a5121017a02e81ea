using Inventory.Compilation;
using Inventory.Formats.Registers;
using Inventory.Tables;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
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
    );

    private static readonly Layout Own = new(
        "releases",
        [Facility, Year, CommonColumns.Pollutant, Amount],
        [CommonColumns.Unit, CommonColumns.Uncertainty, Media.Medium]
    )
    {
        Spreads = [YearsAcross(Amount), PollutantsAcross(Amount)],
        Ineffective = [ProductionTable.Scenario],
    };

    public static List<ReleaseRecord> Read(
        List<InputFile> files,
        RegisterColumns? mapped,
        List<ProductionRecord> production,
        List<FacilityRecord> facilities,
        Diagnostics log
    )
    {
        var rows = new List<ReleaseRecord>();
        var registers = new RegisterReleases(production, facilities, rows);
        foreach (var file in files)
        {
            RegisterLayout[] known = [.. mapped is null ? [] : new[] { mapped.ToLayout() }, .. RegisterLayout.Known];
            using var table = Table.Open(file, log, [Own, ByName(Own), .. known.Select(register => register.Layout)]);
            if (table is not null && Array.Find(known, register => register.Layout == table.Layout) is { } export)
            {
                registers.Read(table, export);
            }
            else if (table is not null)
            {
                ReadOwn(table, facilities, rows);
            }
        }

        registers.ReportMissing(log);
        return rows;
    }

    /// <summary>The release, or null where it is empty, withheld or a key, which counts as not reported.</summary>
    public static Mass? Release(Table table, Column amount, Column? unit, string? assumed)
    {
        var figure = table.Amount(amount);
        if (figure.Value is null && table.RowIsSound)
        {
            table.Skip("whose release is empty, withheld or a key, and counts as not reported");
        }

        return table.Mass(figure, amount, unit, UnitText.Release, assumed);
    }

    private static void ReadOwn(Table table, List<FacilityRecord> facilities, List<ReleaseRecord> rows)
    {
        var plant = table.Layout.Required[0];
        var ids = plant == FacilityName ? IdsByName(facilities) : [];
        var media = new Media(table, Media.Medium, Amount);
        while (table.Read())
        {
            if (!media.IsAir())
            {
                continue;
            }

            var (id, year, pollutant) = (
                table.Required(plant),
                table.Year(Year),
                table.Pollutant(CommonColumns.Pollutant)
            );
            var (amount, uncertainty) = (
                Release(table, Amount, CommonColumns.Unit, null),
                table.Percentage(CommonColumns.Uncertainty)
            );
            if (table.RowIsSound && id is not null && year is not null && pollutant is not null && amount is not null)
            {
                rows.Add(
                    new ReleaseRecord(ids.GetValueOrDefault(id, id), year.Value, pollutant, amount.Value)
                    {
                        Uncertainty = uncertainty,
                        Source = table.Source,
                    }
                );
            }
        }
    }

    // A name that two plants share stands for neither.
    private static Dictionary<string, string> IdsByName(List<FacilityRecord> facilities) =>
        facilities
            .GroupBy(row => row.Name ?? "", row => row.Facility, StringComparer.OrdinalIgnoreCase)
            .Where(ids => ids.Distinct(StringComparer.OrdinalIgnoreCase).Count() == 1)
            .ToDictionary(ids => ids.Key, ids => ids.First(), StringComparer.OrdinalIgnoreCase);
}
