namespace Inventory;

/// <summary>A unit of measure: its symbol, and its size in grams, normal cubic metres and hours.</summary>
public sealed record Unit
{
    internal Unit(string symbol, double scale, Dimension dimension)
    {
        Symbol = symbol;
        Scale = scale;
        Dimension = dimension;
    }

    /// <summary>A plain ratio.</summary>
    public static Unit One { get; } = new("", 1, Dimension.None);

    /// <summary>A hundredth.</summary>
    public static Unit Percent { get; } = new("%", 0.01, Dimension.None);

    /// <summary>10⁻⁹ g.</summary>
    public static Unit Nanogram { get; } = new("ng", 1e-9, Dimension.OfMass);

    /// <summary>10⁻⁶ g.</summary>
    public static Unit Microgram { get; } = new("µg", 1e-6, Dimension.OfMass);

    /// <summary>10⁻³ g.</summary>
    public static Unit Milligram { get; } = new("mg", 1e-3, Dimension.OfMass);

    /// <summary>The gram.</summary>
    public static Unit Gram { get; } = new("g", 1, Dimension.OfMass);

    /// <summary>10³ g.</summary>
    public static Unit Kilogram { get; } = new("kg", 1e3, Dimension.OfMass);

    /// <summary>10⁶ g, which the Guidebook writes as Mg.</summary>
    public static Unit Tonne { get; } = new("t", 1e6, Dimension.OfMass);

    /// <summary>10⁹ g, also written Gg.</summary>
    public static Unit Kilotonne { get; } = new("kt", 1e9, Dimension.OfMass);

    /// <summary>The avoirdupois pound, 453.59237 g.</summary>
    public static Unit Pound { get; } = new("lb", 453.59237, Dimension.OfMass);

    /// <summary>2,000 lb.</summary>
    public static Unit ShortTon { get; } = new("short ton", 907_184.74, Dimension.OfMass);

    /// <summary>Grams of pollutant for a tonne of product.</summary>
    public static Unit GramPerTonne { get; } = Gram.Per(Tonne);

    /// <summary>Micrograms of pollutant for a tonne of product.</summary>
    public static Unit MicrogramPerTonne { get; } = Microgram.Per(Tonne);

    /// <summary>The unit of a black carbon factor that is a share of PM2.5.</summary>
    public static Unit PercentOfPM25 { get; } = new("% of PM2.5", 0.01, Dimension.None);

    /// <summary>A cubic metre of dry gas at 273.15 K and 101.3 kPa.</summary>
    public static Unit NormalCubicMetre { get; } = new("Nm³", 1, new Dimension(0, 1, 0));

    /// <summary>The hour.</summary>
    public static Unit Hour { get; } = new("h", 1, new Dimension(0, 0, 1));

    /// <summary>The symbol as outputs print it. It is empty for a plain ratio.</summary>
    public string Symbol { get; }

    /// <summary>How many base units one of this unit is.</summary>
    internal double Scale { get; }

    internal Dimension Dimension { get; }

    /// <summary>This unit divided by another, such as kg/t.</summary>
    /// <exception cref="ArgumentNullException"><paramref name="other"/> is null.</exception>
    public Unit Per(Unit other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return new($"{Symbol}/{other.Symbol}", Scale / other.Scale, Dimension / other.Dimension);
    }

    /// <summary>The symbol.</summary>
    public override string ToString() => Symbol;

    /// <summary>The same unit under another symbol, such as <c>g I-TEQ</c> for the gram.</summary>
    internal Unit Written(string symbol) => new(symbol, Scale, Dimension);

    /// <summary>The scale, for a caller that needs a unit of the given dimension.</summary>
    internal double ScaleAs(Dimension dimension, string what)
    {
        Require(dimension, what);
        return Scale;
    }

    /// <summary>Throws unless the unit has the dimension, which the message calls <paramref name="what"/>.</summary>
    internal void Require(Dimension dimension, string what)
    {
        if (Dimension != dimension)
        {
            throw new ArgumentException($"'{Symbol}' is not a unit of {what}.");
        }
    }
}
