namespace Inventory.LifeCycle;

/// <summary>The arithmetic rules that the life-cycle quantities share.</summary>
internal static class Finite
{
    public static double Checked(double value) =>
        double.IsFinite(value)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, "A quantity must be finite.");

    /// <summary>A difference that is 0, not 1e-13, where the two sides differ only by rounding.</summary>
    public static double Difference(double left, double right) => Tolerance.Same(left, right) ? 0 : left - right;
}
