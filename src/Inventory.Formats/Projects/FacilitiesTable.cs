using Inventory.Compilation;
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

    public static List<FacilityRecord> Read(InputFile file, CommonColumns common, Diagnostics log)
    {
        var layout = new Layout(
            "facilities",
            [Facility, Year, Technology],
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
            ]
        )
        {
            Spreads = [YearsAcross(Production), common.TechnologiesAcross],
            Ineffective = [ProductionTable.Scenario],
        };
        var rows = new List<FacilityRecord>();
        using var table = Table.Open(file, log, layout, ByName(layout));
        if (table is null)
        {
            return rows;
        }

        var marks = new ConfidentialMarks(table);
        while (table.Read())
        {
            var (id, year, (technology, production, key)) = (
                table.Required(table.Layout.Required[0]),
                table.Year(Year),
                Produced(table)
            );
            if (table.Header.Spread?.Key == Technology && Technologies.Id(technology) is null)
            {
                // Unlike the nation's, a plant's row without a technology is more production, and no total.
                table
                    .Log.Count(
                        FindingKind.UnusedColumn,
                        Severity.Note,
                        "columns that are not used",
                        "a plant's total went unused. Its technologies are added up."
                    )
                    .Add(table.Row);
                continue;
            }

            var row = new FacilityRecord(id ?? "", year ?? 0, technology, production)
            {
                Name = table.Optional(FacilityName),
                Abatement = Devices(table),
                Share = ReadShare(table),
                Location = Coordinates.Read(table),
                StackHeight = table.Number(StackHeight, ["m", "metres", "meters"]) is { } metres
                    ? Height.FromMetres(metres)
                    : null,
                Uncertainty = table.Percentage(CommonColumns.Uncertainty),
                Confidential = marks.OfRow(key),
                Source = table.Source,
            };
            if (table.RowIsSound)
            {
                rows.Add(row);
            }
        }

        var isNoted = marks.OfNotes();
        return rows.ConvertAll(row => isNoted(row.Source) ? row with { Confidential = true } : row);
    }

    private static Fraction? ReadShare(Table table)
    {
        var figure = table.Amount(Share);
        if (figure.Unit is not null && !table.IsPercent(figure, Share))
        {
            table.Error(Share, "A share has no unit. Write 0.9 or 90 %.");
        }

        return figure.Value is not { } value ? null
            : table.IsPercent(figure, Share) ? Fraction.FromPercent(value)
            : Fraction.FromRatio(value);
    }
}
