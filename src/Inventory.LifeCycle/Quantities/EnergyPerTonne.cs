using Inventory.Text;

namespace Inventory.LifeCycle;

/// <summary>The energy that a mass of material takes. It is negative where energy is saved.</summary>
public readonly record struct EnergyPerTonne
{
    private EnergyPerTonne(double value) => GigajoulesPerTonne = Finite.Checked(value);

    /// <summary>Gigajoules for a metric tonne.</summary>
    public double GigajoulesPerTonne { get; }

    /// <summary>British thermal units for a short ton.</summary>
    public double BtuPerShortTon => (this * Mass.From(1, Unit.ShortTon)).Btu;

    /// <summary>An energy in gigajoules for a metric tonne.</summary>
    /// <param name="value">Any finite number. It may be negative.</param>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public static EnergyPerTonne FromGigajoulesPerTonne(double value) => new(value);

    /// <summary>An energy in British thermal units for a short ton.</summary>
    /// <param name="value">Any finite number. It may be negative.</param>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public static EnergyPerTonne FromBtuPerShortTon(double value) =>
        new(Energy.FromBtu(value).Gigajoules / Co2ePerShortTon.TonnesInShortTon);

    /// <summary>The difference of two energies. It is exactly 0 if they differ only by rounding.</summary>
    public static EnergyPerTonne operator -(EnergyPerTonne left, EnergyPerTonne right) =>
        new(Finite.Difference(left.GigajoulesPerTonne, right.GigajoulesPerTonne));

    /// <summary>The energy of a mass of material.</summary>
    public static Energy operator *(EnergyPerTonne factor, Mass mass) =>
        Energy.FromGigajoules(factor.GigajoulesPerTonne * mass.Tonnes);

    /// <summary>The energy with its unit.</summary>
    public override string ToString() => $"{Numbers.Format(GigajoulesPerTonne)} GJ/t";
}
