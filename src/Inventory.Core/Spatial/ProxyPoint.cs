namespace Inventory.Spatial;

/// <summary>
/// A row of the grid proxy: how much production, population or employment there is at a point. Only the ratios of the
/// weights matter.
/// </summary>
/// <param name="Location">The point.</param>
/// <param name="Weight">How much there is. It is 0 or more, in any unit that all rows share.</param>
public sealed record ProxyPoint(Location Location, double Weight);
