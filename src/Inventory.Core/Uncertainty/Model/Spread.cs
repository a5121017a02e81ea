using Inventory.Tracing;

namespace Inventory.Uncertainty.Model;

/// <summary>An input's value and its 95 % bounds, in the base units of the trace.</summary>
/// <param name="Value">The median.</param>
/// <param name="Lower">
/// The lower bound. That of a normal input can be negative, since it is taken before the cut at zero.
/// </param>
/// <param name="Upper">The upper bound.</param>
/// <param name="Basis">Where the bounds come from.</param>
internal readonly record struct Spread(double Value, double Lower, double Upper, SpreadBasis Basis)
{
    /// <summary>
    /// Beyond this half-width the standard deviation is over 30 % of the value, and a product is far from linear.
    /// </summary>
    private const double WidestHalf = 0.6;

    /// <summary>An input is skewed if one side is more than this many times as wide as the other.</summary>
    private const double MostSkew = 2;

    public double Down => Value - Lower;

    public double Up => Upper - Value;

    public bool Varies => Lower < Upper;

    public bool IsWide => Tolerance.Above(Math.Max(Down, Up), WidestHalf * Value);

    public bool IsSkewed => Tolerance.Above(Math.Max(Down, Up), MostSkew * Math.Min(Down, Up));

    public static Spread Of(Input input, UncertaintySettings defaults)
    {
        var value = input.Base;
        Spread Normal(Fraction half, SpreadBasis basis) =>
            new(value, value - (value * half.Ratio), value + (value * half.Ratio), basis);
        double Bound(double stated) =>
            Tolerance.Same(stated * input.Unit.Scale, value) ? value : stated * input.Unit.Scale;

        var spread = input switch
        {
            { Kind: InputKind.Constant } => new Spread(value, value, value, SpreadBasis.HalfWidth),
            { Interval: { } bounds } => new Spread(
                value,
                Math.Clamp(Bound(bounds.Lower), 0, value),
                Math.Max(Bound(bounds.Upper), value),
                SpreadBasis.Interval
            ),
            { Uncertainty: { } half } => Normal(half, SpreadBasis.HalfWidth),
            { Kind: InputKind.Production } => Normal(defaults.Production, SpreadBasis.Default),
            { Kind: InputKind.Report } => Normal(defaults.Report, SpreadBasis.Default),
            _ => new Spread(value, value, value, SpreadBasis.None),
        };
        return spread with { Upper = Math.Min(spread.Upper, CapOf(input)) };
    }

    /// <summary>The most that an input can be. No device lets more pass than goes in.</summary>
    public static double CapOf(Input input) =>
        input.Kind == InputKind.Abatement ? Math.Max(1, input.Base) : double.MaxValue;
}

/// <summary>Where an input's bounds come from, which decides its distribution.</summary>
internal enum SpreadBasis : byte
{
    /// <summary>Its own interval: a two-piece lognormal.</summary>
    Interval,

    /// <summary>Its own half-width: a normal.</summary>
    HalfWidth,

    /// <summary>The project's default half-width: a normal.</summary>
    Default,

    /// <summary>A factor or an efficiency that has no interval, and counts as exact.</summary>
    None,
}
