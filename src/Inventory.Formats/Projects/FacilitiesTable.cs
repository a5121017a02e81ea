using Inventory.Tables;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using static Inventory.Formats.Projects.CommonColumns;

namespace Inventory.Formats.Projects;

/// <summary>Reads the plants, year by year.</summary>
internal static class FacilitiesTable
{
    private static readonly Column Share = new("share", Holds.SmallNumber, "copper share", "site share");
    private static readonly Column StackHeight = new("stack_height", Holds.SmallNumber, "height", "height of stack");

    private static readonly Column[] Optional =
    [
        Production,
        CommonColumns.Unit,
        FacilityName,
        Abatement,
        Share,
        Coordinates.Longitude,
        Coordinates.Latitude,
        StackHeight,
        Confidential,
        CommonColumns.Uncertainty,
        CountryScope.Country,
        MetalScope.Nfr,
        MetalScope.Metal,
    ];

    public static Layout[] Layouts(ProjectRecords records)
    {
        var layout = new Layout("facilities", [Facility, Year, Technology], Optional)
        {
            Spreads = [YearsAcross(Production), TechnologiesAcross(Production, records.Factors)],
            Ineffective = [ProductionTable.Scenario],
        };
        return [layout, ByName(layout)];
    }

    public static void Read(InputFile file, ProjectRecords records)
    {
        using var table = Table.Open(file, records.Log, Layouts(records));
        if (table is null)
        {
            return;
        }

        var countries = CountryScope.On(table, records.Country);
        MetalScope.On(table);
        var marks = new ConfidentialMarks(table);
        var rows = new List<FacilityRecord>();
        while (table.Read())
        {
            var id = table.Required(table.Layout.Required[0]);
            var year = table.Year(Year);
            var produced = ProducedCopper.Read(table, marks);

            // Unlike the nation's, a plant's row without a technology is more production, and no total.
            if (
                table.Header.Spread?.Key == Technology
                && Technologies.Id(produced.Technology) is null
                && !Technologies.IsUnknown(produced.Technology)
            )
            {
                table.ExpectSum(Production);
                continue;
            }

            var row = new FacilityRecord(id ?? "", year ?? 0, produced.Technology, produced.Mass)
            {
                Name = table.Optional(FacilityName),
                Abatement = Devices(table),
                Share = table.Share(Share),
                Location = Coordinates.Read(table),
                StackHeight = table.Number(StackHeight, ["m", "metres", "meters"]) is { } metres
                    ? Height.FromMetres(metres)
                    : null,
                Uncertainty = table.Percentage(CommonColumns.Uncertainty),
                Confidential = produced.IsConfidential,
                Source = table.Source,
            };
            if (table.RowIsSound)
            {
                rows.Add(row);
            }
        }

        countries.Close();
        var isNoted = marks.OfNotes();
        records.Facilities.AddRange(rows.Select(row => isNoted(row.Source) ? row with { Confidential = true } : row));
    }
}
