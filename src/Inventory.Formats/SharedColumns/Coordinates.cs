using Inventory.Tables;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Formats.SharedColumns;

/// <summary>Reads a point in decimal degrees.</summary>
internal static class Coordinates
{
    public static readonly Column Longitude = new("longitude", Holds.SmallNumber, "lon", "long", "lng")
    {
        IsPasted = true,
        Assumes = MeansDegrees,
    };
    public static readonly Column Latitude = new("latitude", Holds.SmallNumber, "lat")
    {
        IsPasted = true,
        Assumes = MeansDegrees,
    };

    private static readonly string[] WordsForDegrees =
    [
        "deg",
        "degree",
        "degrees",
        "decimal",
        "dd",
        "wgs",
        "84",
        "wgs84",
        "e",
        "n",
        "east",
        "north",
    ];

    /// <summary>The row's point, or null where it has none. One coordinate without the other is an error.</summary>
    public static Location? Read(Table table)
    {
        var errorsBefore = table.Log.ErrorCount;
        var east = ReadDegrees(table, Longitude, positiveSide: 'E', negativeSide: 'W');
        var north = ReadDegrees(table, Latitude, positiveSide: 'N', negativeSide: 'S');
        if (east is not null && north is not null)
        {
            return new Location(east.Value, north.Value);
        }

        var hasOneCoordinate = east is not null || north is not null;
        if (hasOneCoordinate && table.Log.ErrorCount == errorsBefore)
        {
            table.Error(
                east is null ? Longitude : Latitude,
                "A point needs both coordinates. Give the other, or clear both."
            );
        }

        return null;
    }

    private static bool MeansDegrees(string remark) => Names.Id(remark).Split('-').All(WordsForDegrees.Contains);

    private static double? ReadDegrees(Table table, Column column, char positiveSide, char negativeSide)
    {
        if (table.Optional(column) is not { } text)
        {
            return null;
        }

        var degrees = ParseDegrees(text, positiveSide, negativeSide);
        if (degrees is null)
        {
            table.Error(
                column,
                $"{Prose.Quote(text)} is not a coordinate. Give decimal degrees in WGS 84, such as 21.354."
            );
        }

        return degrees;
    }

    // The forms are 21.3, -6.9°, 21.3° E and 6.9 W. A minus sign together with a side is refused.
    private static double? ParseDegrees(string text, char positiveSide, char negativeSide)
    {
        if (NumberText.Parse(text, mayGroup: false) is not { Bound: '=' } number || !double.IsFinite(number.Value))
        {
            return null;
        }

        return number.Suffix.TrimStart('°', ' ').ToUpperInvariant() switch
        {
            "" => number.Value,
            _ when number.Value < 0 => null,
            [var side] when side == positiveSide => number.Value,
            [var side] when side == negativeSide => -number.Value,
            _ => null,
        };
    }
}
