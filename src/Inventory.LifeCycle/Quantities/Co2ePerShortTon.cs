using Inventory.Text;

namespace Inventory.LifeCycle;

/// <summary>
/// A factor in metric tonnes of CO2e for a short ton of material, which WARM writes MTCO2E/short ton.
/// </summary>
public readonly record struct Co2ePerShortTon
{
    private Co2ePerShortTon(double value) => TonnesPerShortTon = Finite.Checked(value);

    /// <summary>Metric tonnes of CO2e for a short ton.</summary>
    public double TonnesPerShortTon { get; }

    internal static double TonnesInShortTon => Mass.From(1, Unit.ShortTon).Tonnes;

    /// <summary>A factor in metric tonnes of CO2e for a short ton.</summary>
    /// <param name="value">Any finite number. It may be negative.</param>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public static Co2ePerShortTon FromTonnesPerShortTon(double value) => new(value);

    /// <summary>The same factor for a metric tonne.</summary>
    public Co2ePerTonne ToPerTonne() => Co2ePerTonne.FromTonnesPerTonne(TonnesPerShortTon / TonnesInShortTon);

    /// <summary>The same factor as carbon: 12/44 of it.</summary>
    public CarbonPerShortTon ToCarbon() => CarbonPerShortTon.FromTonnesOfCarbon(TonnesPerShortTon / Co2e.PerCarbon);

    /// <summary>The factor with its unit.</summary>
    public override string ToString() => $"{Numbers.Format(TonnesPerShortTon)} t CO2e/short ton";
}
