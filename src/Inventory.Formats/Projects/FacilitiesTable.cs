using Inventory.Tables;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Text;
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
        var withOtherMetals = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        MetalScope.On(table, () => withOtherMetals.Add(table.Label(table.Layout.Required[0])));
        var marks = new ConfidentialMarks(table);
        var tails = new EmptyTails(
            table,
            EmptyTails.Confidential,
            EmptyTails.Abatement,
            (Share, "the whole site (write 1 if it is)")
        );
        var rows = new List<FacilityRecord>();
        table.Ending += () => DoubtShares(table, rows, withOtherMetals, records.Production);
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
                tails.Take($"{row.Facility} {row.Technology}", row.Year);
            }
        }

        countries.Close();
        var isNoted = marks.OfNotes();
        records.Facilities.AddRange(rows.Select(row => isNoted(row.Source) ? row with { Confidential = true } : row));
    }

    private static void DoubtShares(
        Table table,
        List<FacilityRecord> rows,
        HashSet<string> withOtherMetals,
        List<ProductionRecord> national
    )
    {
        foreach (var row in rows.Where(row => row.Share is null && withOtherMetals.Contains(row.Facility)))
        {
            table.Leftovers.AddDoubt(
                row.Facility,
                $"{Prose.Quote(row.Facility)} makes other metals too, "
                    + "and without a share all its reports count as copper's"
            );
        }

        var years = rows.Where(row => row.Share is not null).GroupBy(row => row.Year).ToList();
        if (
            years.Count > 0
            && years.TrueForAll(year => AreSharesOfProduction([.. year], national.FindAll(row => row.Year == year.Key)))
        )
        {
            table.Leftovers.AddDoubt(
                "shares",
                "the shares are read as copper's part of each site's reports, "
                    + "although they equal the plants' parts of production"
            );
        }
    }

    private static bool AreSharesOfProduction(List<FacilityRecord> plants, List<ProductionRecord> national)
    {
        const double Rounding = 0.0051;
        double[] wholes =
        [
            plants.Sum(plant => plant.Production?.Grams ?? 0),
            national.Sum(row => row.Production?.Grams ?? 0),
            .. national.Select(row => row.Production?.Grams ?? 0),
        ];
        return Array.Exists(wholes, whole =>
            plants.TrueForAll(plant =>
                plant is { Share: { Ratio: < 1 } share, Production: { } made }
                && Math.Abs((made.Grams / whole) - share.Ratio) <= Rounding
            )
        );
    }
}
