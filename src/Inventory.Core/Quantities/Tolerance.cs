namespace Inventory;

/// <summary>Comparisons that a change of unit or of summing order cannot flip.</summary>
internal static class Tolerance
{
    private const double Relative = 1e-11;

    public static bool Same(double a, double b) => Math.Abs(a - b) <= Relative * Math.Max(Math.Abs(a), Math.Abs(b));

    public static bool Above(double value, double bound) => value > bound && !Same(value, bound);
}
