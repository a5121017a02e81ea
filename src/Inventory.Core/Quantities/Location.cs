namespace Inventory;

/// <summary>A point in WGS 84.</summary>
/// <remarks>The ranges are checked when a project is compiled, so that the error can name the row.</remarks>
/// <param name="Longitude">Degrees east, from -180 to 180.</param>
/// <param name="Latitude">Degrees north, from -90 to 90.</param>
public sealed record Location(double Longitude, double Latitude)
{
    /// <summary>Each coordinate that is out of range, with the remedy.</summary>
    internal IEnumerable<(string Column, string Message)> Faults()
    {
        if (Longitude is not (>= -180 and <= 180))
        {
            yield return ("longitude", "A longitude is between -180 and 180. Give decimal degrees in WGS 84.");
        }

        if (Latitude is not (>= -90 and <= 90))
        {
            yield return ("latitude", "A latitude is between -90 and 90. Give decimal degrees in WGS 84.");
        }
    }
}
