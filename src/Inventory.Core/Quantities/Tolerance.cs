namespace Inventory;

/// <summary>Comparisons that a change of unit or of summing order cannot flip.</summary>
internal static class Tolerance
{
    private const double Relative = 1e-11;

    /// <summary>Whether two finite numbers differ by no more than rounding.</summary>
    public static bool Same(double a, double b) => Math.Abs(a - b) <= Relative * Math.Max(Math.Abs(a), Math.Abs(b));

    /// <summary>Whether a value exceeds a bound by more than rounding.</summary>
    public static bool Above(double value, double bound) => value > bound && !Same(value, bound);
}
