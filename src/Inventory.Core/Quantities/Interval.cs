namespace Inventory;

/// <summary>The bounds of a 95 % interval, in the unit of the value that they belong to.</summary>
/// <param name="Lower">The 2.5th percentile.</param>
/// <param name="Upper">The 97.5th percentile.</param>
public sealed record Interval(double Lower, double Upper);
