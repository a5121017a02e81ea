namespace Inventory.Spatial;

/// <summary>
/// A cell of the EMEP grid, 0.1° by 0.1° in WGS 84, counted in tenths of a degree to its south-west corner.
/// </summary>
internal readonly record struct GridCell(int West, int South)
{
    // No cell lies east of 180° or north of the pole.
    private const int Easternmost = 1799;
    private const int Northernmost = 899;

    /// <summary>The point that names the cell.</summary>
    public Location Centre => new(((2 * West) + 1) / 20.0, ((2 * South) + 1) / 20.0);

    /// <summary>The cell that a point lies in. One on a border belongs to the cell east or north of it.</summary>
    public static GridCell Of(Location point) =>
        new(Math.Min(Tenths(point.Longitude), Easternmost), Math.Min(Tenths(point.Latitude), Northernmost));

    // This computes in decimal, because the double nearest to a border such as 10.1 may lie just short of it.
    private static int Tenths(double degrees) => (int)Math.Floor((decimal)degrees * 10);
}
