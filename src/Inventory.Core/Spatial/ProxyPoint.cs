namespace Inventory.Spatial;

/// <summary>
/// A row of the grid proxy: how much production, population or employment there is at a point. Only the ratios of the
/// weights matter.
/// </summary>
internal sealed record ProxyPoint(Location Location, double Weight);
