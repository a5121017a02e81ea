using Inventory.Tracing;

namespace Inventory.Uncertainty;

/// <summary>An input, or a group of inputs that err together, and how much of an interval is due to it.</summary>
public sealed record Driver
{
    internal Driver(string name, InputKind kind, int? year, Fraction share, bool usesDefault)
    {
        Name = name;
        Kind = kind;
        Year = year;
        Share = share;
        UsesDefault = usesDefault;
    }

    /// <summary>Its name in the trace, such as "Pb factor, primary".</summary>
    public string Name { get; }

    /// <summary>What sort of figure it is.</summary>
    public InputKind Kind { get; }

    /// <summary>The year of a production figure or a report.</summary>
    public int? Year { get; }

    /// <summary>Its part of the squares that Approach 1 adds up, over both sides.</summary>
    public Fraction Share { get; }

    /// <summary>Whether it states no uncertainty, and took that of <see cref="UncertaintySettings"/>.</summary>
    public bool UsesDefault { get; }
}
