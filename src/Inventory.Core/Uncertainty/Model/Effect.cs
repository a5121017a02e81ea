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

    /// <summary>The name under which the inputs are shown.</summary>
    public string Name => first.DrawGroup ?? first.Label ?? "";

    /// <summary>
    /// The fall. An input that lowers the figure, such as a divisor, brings it about at its upper bound.
    /// </summary>
    public double Down => Larger(-atLower, -atUpper);

    public double Up => Larger(atLower, atUpper);

    public double Largest => Math.Max(Down, Up);

    public bool IsWide { get; private set; }

    public bool IsSkewed { get; private set; }

    public bool UsesDefault { get; private set; }

    /// <summary>
    /// A sum that is exactly zero where the terms cancel but for rounding, as a factor's do in a trend.
    /// </summary>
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

    /// <summary>The larger of two moves, at least zero and always finite.</summary>
    private static double Larger(double first, double second)
    {
        var move = Math.Max(Math.Max(first, second), 0);
        return double.IsFinite(move) ? move : double.MaxValue;
    }
}
