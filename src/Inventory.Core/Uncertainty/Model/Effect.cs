using Inventory.Tracing;

namespace Inventory.Uncertainty.Model;

/// <summary>How far a figure moves, to first order, when the inputs of one deviate go to their bounds together.</summary>
/// <param name="first">One of those inputs.</param>
internal sealed class Effect(Input first)
{
    /// <summary>What is left of moves that cancel, as a factor's do in a trend, is rounding.</summary>
    private const double Cancelled = 1e-12;

    private double atLower;
    private double atUpper;
    private double gross;

    public Input First => first;

    /// <summary>The fall. An input that lowers the figure, such as a divisor, brings it about at its upper bound.</summary>
    public double Down => Net(Math.Max(-atLower, -atUpper));

    public double Up => Net(Math.Max(atLower, atUpper));

    public bool IsWide { get; private set; }

    public bool IsSkewed { get; private set; }

    public bool UsesDefault { get; private set; }

    public void Add(Spread spread, double slope)
    {
        atLower -= slope * spread.Down;
        atUpper += slope * spread.Up;
        gross += Math.Abs(slope) * (spread.Down + spread.Up);
        IsWide |= spread.IsWide;
        IsSkewed |= spread.IsSkewed;
        UsesDefault |= spread.Basis == SpreadBasis.Default;
    }

    private double Net(double move) => !double.IsFinite(gross) ? double.MaxValue : move > Cancelled * gross ? move : 0;
}
