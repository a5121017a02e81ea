using Inventory.Tracing;

namespace Inventory.Uncertainty.Model;

/// <summary>
/// How far a figure moves, to first order, when the inputs of one deviate go to their bounds together.
/// </summary>
/// <param name="first">One of those inputs.</param>
internal sealed class Effect(Input first)
{
    private double atLower;
    private double atUpper;

    public Input First => first;

    /// <summary>
    /// The fall. An input that lowers the figure, such as a divisor, brings it about at its upper bound.
    /// </summary>
    public double Down => Larger(-atLower, -atUpper);

    public double Up => Larger(atLower, atUpper);

    public bool IsWide { get; private set; }

    public bool IsSkewed { get; private set; }

    public bool UsesDefault { get; private set; }

    /// <summary>A sum. What is left of two terms that cancel, as a factor's do in a trend, is rounding.</summary>
    public static double Net(double first, double second) =>
        double.IsFinite(first + second) && Tolerance.Same(first, -second) ? 0 : first + second;

    public void Add(Spread spread, double slope)
    {
        atLower = Net(atLower, -slope * spread.Down);
        atUpper = Net(atUpper, slope * spread.Up);
        IsWide |= spread.IsWide;
        IsSkewed |= spread.IsSkewed;
        UsesDefault |= spread.Basis == SpreadBasis.Default;
    }

    private static double Larger(double first, double second) =>
        Math.Max(Math.Max(first, second), 0) is var move && double.IsFinite(move) ? move : double.MaxValue;
}
