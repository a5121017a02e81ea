namespace Inventory;

/// <summary>A point in WGS 84.</summary>
/// <param name="Longitude">Degrees east, from -180 to 180.</param>
/// <param name="Latitude">Degrees north, from -90 to 90.</param>
public sealed record Location(double Longitude, double Latitude);
