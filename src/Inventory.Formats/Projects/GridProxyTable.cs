using Inventory.Spatial;
using Inventory.Tables;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Text;

namespace Inventory.Formats.Projects;

/// <summary>Reads the weights by which Annex V spreads the emissions outside the listed plants.</summary>
internal static class GridProxyTable
{
    private static readonly Column Weight = new(
        "weight",
        Holds.Amount,
        "value",
        "production",
        "population",
        "employment",
        "employees"
    )
    {
        Assumes = remark => Names.Key(remark) is "persons" or "people" or "inhabitants" or "employees",
    };
    public static readonly Layout Layout = new(
        "grid-proxy",
        [Coordinates.Longitude, Coordinates.Latitude, Weight],
        [CommonColumns.Unit, CommonColumns.Year]
    );

    public static void Read(InputFile file, ProjectRecords records)
    {
        var log = records.Log;
        var errors = log.Errors.Count;
        var points = new List<ProxyPoint>();
        var first = new Dictionary<Column, string>();
        using (var table = Table.Open(file, log, Layout))
        {
            while (table is not null && table.Read())
            {
                var (place, weight) = (Coordinates.Read(table), table.Number(Weight));
                Check(table, place, weight, first);
                if (table.RowIsSound && place is not null && weight is not null)
                {
                    points.Add(new ProxyPoint(place, weight.Value));
                }
                else if (table.RowIsSound)
                {
                    table.Skip("without a weight");
                }
            }
        }

        if (log.Errors.Count == errors && points.Count > 0 && !points.Exists(point => point.Weight > 0))
        {
            log.Error(
                file.Source,
                Weight.Name,
                "No weight is above 0, so nothing can be spread by them. Give the weights, or remove the table."
            );
        }

        records.Proxy.AddRange(points);
    }

    private static void Check(Table table, Location? place, double? weight, Dictionary<Column, string> first)
    {
        if (place is null && weight is not null && table.RowIsSound)
        {
            table.Error(
                Coordinates.Longitude,
                "A weight needs a place. Give its longitude and latitude, or remove the row."
            );
        }

        foreach (var (column, fault) in place?.Faults() ?? [])
        {
            table.Error(column == Coordinates.Longitude.Name ? Coordinates.Longitude : Coordinates.Latitude, fault);
        }

        // Weights are only compared with each other, so they may have a unit or a year, but only one.
        foreach (var column in Layout.Optional)
        {
            if (
                weight is not null
                && table.Text(column) is { Length: > 0 } text
                && !first.TryAdd(column, text)
                && first[column] != text
            )
            {
                table.Error(
                    column,
                    $"This row has {Prose.Quote(text)}, and an earlier one {Prose.Quote(first[column])}. "
                        + $"Give all weights for one {column.Name}."
                );
            }
        }
    }
}
