namespace Inventory;

/// <summary>The height of a stack above the ground.</summary>
public readonly record struct Height
{
    private Height(double metres) =>
        Metres = double.IsFinite(metres)
            ? metres
            : throw new ArgumentOutOfRangeException(nameof(metres), metres, "A height must be finite.");

    /// <summary>The height in metres.</summary>
    public double Metres { get; }

    /// <summary>A height in metres.</summary>
    public static Height FromMetres(double metres) => new(metres);
}
