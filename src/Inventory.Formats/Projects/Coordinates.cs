using Inventory.Tables;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Formats.Projects;

/// <summary>Reads a point in decimal degrees.</summary>
internal static class Coordinates
{
    public static readonly Column Longitude = new("longitude", Holds.SmallNumber, "lon", "long", "lng")
    {
        IsPasted = true,
        Assumes = IsDegrees,
    };
    public static readonly Column Latitude = new("latitude", Holds.SmallNumber, "lat")
    {
        IsPasted = true,
        Assumes = IsDegrees,
    };

    /// <summary>The row's point, or null where it has none.</summary>
    public static Location? Read(Table table)
    {
        var errors = table.Log.ErrorCount;
        var (east, north) = (Degrees(table, Longitude, 'E', 'W'), Degrees(table, Latitude, 'N', 'S'));
        if (east is null != north is null && errors == table.Log.ErrorCount)
        {
            table.Error(
                east is null ? Longitude : Latitude,
                "A point needs both coordinates. Give the other, or clear both."
            );
        }

        return east is { } x && north is { } y ? new Location(x, y) : null;
    }

    private static bool IsDegrees(string remark) =>
        Names
            .Id(remark)
            .Split('-')
            .All(word =>
                word
                    is "deg"
                        or "degree"
                        or "degrees"
                        or "decimal"
                        or "dd"
                        or "wgs"
                        or "84"
                        or "wgs84"
                        or "e"
                        or "n"
                        or "east"
                        or "north"
            );

    // 21.3, 21.3°, 21.3° E or 6.9 W.
    private static double? Degrees(Table table, Column column, char plus, char minus)
    {
        if (table.Optional(column) is not { } text)
        {
            return null;
        }

        if (
            NumberText.Parse(text, mayGroup: false) is { Bound: '=' } number
            && number.Value is { } value
            && double.IsFinite(value)
        )
        {
            var side = number.Suffix.TrimStart('°', ' ').ToUpperInvariant();
            if (side.Length == 0 || (side.Length == 1 && value >= 0 && (side[0] == plus || side[0] == minus)))
            {
                return side.StartsWith(minus) ? -value : value;
            }
        }

        table.Error(
            column,
            $"{Prose.Quote(text)} is not a coordinate. Give decimal degrees in WGS 84, such as 21.354."
        );
        return null;
    }
}
