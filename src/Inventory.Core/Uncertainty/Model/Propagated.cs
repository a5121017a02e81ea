using Inventory.Tracing;

namespace Inventory.Uncertainty.Model;

/// <summary>What <see cref="Propagation"/> finds for one figure.</summary>
internal sealed class Propagated
{
    /// <summary>The interval, in the base units of the trace.</summary>
    public Interval Bounds { get; set; } = new(0, 0);

    public List<Driver> Drivers { get; } = [];

    public List<string> FailedAssumptions { get; } = [];

    /// <summary>The factors and efficiencies that bear on the figure and have no interval.</summary>
    public List<Input> WithoutInterval { get; } = [];

    /// <summary>The inputs that bear on the figure and took a default uncertainty.</summary>
    public List<Input> TakingDefault { get; } = [];

    /// <summary>Whether a quotient bears on the figure whose divisor Monte Carlo often drew as zero.</summary>
    public bool DividesByZero { get; set; }
}
