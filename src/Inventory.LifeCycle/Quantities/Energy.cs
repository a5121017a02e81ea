using Inventory.Text;

namespace Inventory.LifeCycle;

/// <summary>An amount of energy. It is negative where energy is saved.</summary>
public readonly record struct Energy
{
    // The International Table Btu.
    private const double GigajoulesInBtu = 1.05505585262e-6;
    private const double GigajoulesInKilowattHour = 0.0036;

    private Energy(double gigajoules) => Gigajoules = Finite.Checked(gigajoules);

    /// <summary>The energy in gigajoules.</summary>
    public double Gigajoules { get; }

    /// <summary>The energy in British thermal units.</summary>
    public double Btu => Gigajoules / GigajoulesInBtu;

    /// <summary>The energy in kilowatt-hours.</summary>
    public double KilowattHours => Gigajoules / GigajoulesInKilowattHour;

    /// <summary>An energy in gigajoules.</summary>
    /// <param name="value">Any finite number. It may be negative.</param>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public static Energy FromGigajoules(double value) => new(value);

    /// <summary>An energy in British thermal units.</summary>
    /// <param name="value">Any finite number. It may be negative.</param>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public static Energy FromBtu(double value) => new(value * GigajoulesInBtu);

    /// <summary>An energy in kilowatt-hours.</summary>
    /// <param name="value">Any finite number. It may be negative.</param>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public static Energy FromKilowattHours(double value) => new(value * GigajoulesInKilowattHour);

    /// <summary>The sum of two energies.</summary>
    public static Energy operator +(Energy left, Energy right) => new(left.Gigajoules + right.Gigajoules);

    /// <summary>The difference of two energies. It is exactly 0 if they differ only by rounding.</summary>
    public static Energy operator -(Energy left, Energy right) =>
        new(Finite.Difference(left.Gigajoules, right.Gigajoules));

    /// <summary>The energy with its unit.</summary>
    public override string ToString() => $"{Numbers.Format(Gigajoules)} GJ";
}
