namespace Inventory;

/// <summary>A point in WGS 84.</summary>
/// <param name="Longitude">Degrees east, from -180 to 180.</param>
/// <param name="Latitude">Degrees north, from -90 to 90.</param>
public sealed record Location(double Longitude, double Latitude)
{
    /// <summary>Each coordinate that is out of range, with the remedy.</summary>
    internal IEnumerable<(string Column, string Message)> Faults() =>
        new (string Column, double Degrees, int Limit)[] { ("longitude", Longitude, 180), ("latitude", Latitude, 90) }
            .Where(axis => double.IsNaN(axis.Degrees) || Math.Abs(axis.Degrees) > axis.Limit)
            .Select(axis =>
                (
                    axis.Column,
                    $"A {axis.Column} is between -{axis.Limit} and {axis.Limit}. Give decimal degrees in WGS 84."
                )
            );
}
