using Inventory.Text;

namespace Inventory.LifeCycle;

/// <summary>
/// A factor in metric tonnes of carbon equivalent for a short ton of material, which EPA writes MTCE/ton.
/// </summary>
public readonly record struct CarbonPerShortTon
{
    private CarbonPerShortTon(double value) => TonnesOfCarbon = Finite.Checked(value);

    /// <summary>Metric tonnes of carbon equivalent for a short ton.</summary>
    public double TonnesOfCarbon { get; }

    /// <summary>A factor in metric tonnes of carbon equivalent for a short ton.</summary>
    /// <param name="value">Any finite number. It may be negative.</param>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public static CarbonPerShortTon FromTonnesOfCarbon(double value) => new(value);

    /// <summary>The same factor as carbon dioxide: 44/12 of it.</summary>
    public Co2ePerShortTon ToCo2e() => Co2ePerShortTon.FromTonnesPerShortTon(TonnesOfCarbon * Co2e.PerCarbon);

    /// <summary>The factor with its unit.</summary>
    public override string ToString() => $"{Numbers.Format(TonnesOfCarbon)} t C/short ton";
}
