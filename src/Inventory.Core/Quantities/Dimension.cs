namespace Inventory;

/// <summary>The powers of mass, normal gas volume and time in a unit.</summary>
internal readonly record struct Dimension(sbyte Mass, sbyte Volume, sbyte Time)
{
    public static Dimension None => default;

    public static Dimension OfMass => new(1, 0, 0);

    public static Dimension operator *(Dimension a, Dimension b) =>
        new((sbyte)(a.Mass + b.Mass), (sbyte)(a.Volume + b.Volume), (sbyte)(a.Time + b.Time));

    public static Dimension operator /(Dimension a, Dimension b) =>
        new((sbyte)(a.Mass - b.Mass), (sbyte)(a.Volume - b.Volume), (sbyte)(a.Time - b.Time));
}
