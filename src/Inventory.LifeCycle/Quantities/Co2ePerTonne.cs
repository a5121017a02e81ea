using Inventory.Text;

namespace Inventory.LifeCycle;

/// <summary>
/// A factor in tonnes of CO2e for a metric tonne of material. All arithmetic is done in this type:
/// <see cref="Co2ePerShortTon"/> and <see cref="CarbonPerShortTon"/> have to be converted first.
/// </summary>
public readonly record struct Co2ePerTonne
{
    private Co2ePerTonne(double value) => TonnesPerTonne = Finite.Checked(value);

    /// <summary>Tonnes of CO2e for a metric tonne.</summary>
    public double TonnesPerTonne { get; }

    /// <summary>A factor in tonnes of CO2e for a metric tonne.</summary>
    /// <param name="value">Any finite number. It may be negative.</param>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public static Co2ePerTonne FromTonnesPerTonne(double value) => new(value);

    /// <summary>The sum of two factors. It is exactly 0 if they cancel but for rounding.</summary>
    public static Co2ePerTonne operator +(Co2ePerTonne left, Co2ePerTonne right) =>
        new(Finite.Difference(left.TonnesPerTonne, -right.TonnesPerTonne));

    /// <summary>The difference of two factors. It is exactly 0 if they differ only by rounding.</summary>
    public static Co2ePerTonne operator -(Co2ePerTonne left, Co2ePerTonne right) =>
        new(Finite.Difference(left.TonnesPerTonne, right.TonnesPerTonne));

    /// <summary>A multiple of a factor.</summary>
    public static Co2ePerTonne operator *(Co2ePerTonne factor, double times) => new(factor.TonnesPerTonne * times);

    /// <summary>The emissions of a mass of material.</summary>
    public static Co2e operator *(Co2ePerTonne factor, Mass mass) =>
        Co2e.FromTonnes(factor.TonnesPerTonne * mass.Tonnes);

    /// <summary>The same factor for a short ton.</summary>
    public Co2ePerShortTon ToPerShortTon() =>
        Co2ePerShortTon.FromTonnesPerShortTon(TonnesPerTonne * Co2ePerShortTon.TonnesInShortTon);

    /// <summary>The factor with its unit.</summary>
    public override string ToString() => $"{Numbers.Format(TonnesPerTonne)} t CO2e/t";

    internal static Co2ePerTonne Sum(IEnumerable<Co2ePerTonne> factors) =>
        factors.Aggregate(default(Co2ePerTonne), (sum, factor) => sum + factor);
}
