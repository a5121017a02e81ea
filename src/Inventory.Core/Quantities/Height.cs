namespace Inventory;

/// <summary>The height of a stack above the ground.</summary>
public readonly record struct Height
{
    private Height(double metres) => Metres = FiniteNumber.Checked(metres, "height");

    /// <summary>The height in metres.</summary>
    public double Metres { get; }

    /// <summary>A height in metres.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public static Height FromMetres(double metres) => new(metres);
}
