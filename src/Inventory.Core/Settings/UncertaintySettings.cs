namespace Inventory;

/// <summary>
/// The half-widths of the 95 % interval for inputs that state none. The defaults are this product's convention.
/// </summary>
public sealed record UncertaintySettings
{
    /// <summary>For production and throughput.</summary>
    public Fraction Production { get; init; } = Fraction.FromPercent(5);

    /// <summary>For a plant's reported release or measured concentration.</summary>
    public Fraction Report { get; init; } = Fraction.FromPercent(30);
}
