namespace Inventory.LifeCycle;

/// <summary>One energy or release on both routes, and what recycling saves of it.</summary>
/// <typeparam name="T">An energy or a mass, for a mass of material.</typeparam>
/// <param name="Item">Its name.</param>
/// <param name="Virgin">For a mass of product from virgin material.</param>
/// <param name="Recycled">For a mass of product from scrap.</param>
/// <param name="PerProduct">Virgin less recycled.</param>
/// <param name="PerInput">The same saving for a mass of scrap.</param>
public sealed record Saving<T>(string Item, T Virgin, T Recycled, T PerProduct, T PerInput);

/// <summary>A material in the remanufacturing model of North Carolina State University (Dumas 2006).</summary>
/// <param name="Name">The material's id.</param>
/// <param name="ScrapInput">The scrap for a mass of product, above zero.</param>
/// <param name="Virgin">Manufacture from virgin material.</param>
/// <param name="Recycled">Manufacture from scrap. It has the same releases as <paramref name="Virgin"/>.</param>
public sealed record RemanufacturedMaterial(
    string Name,
    MassPerTonne ScrapInput,
    ManufacturingRoute Virgin,
    ManufacturingRoute Recycled
)
{
    /// <summary>Aluminium ingot from used cans, as published.</summary>
    public static RemanufacturedMaterial Aluminum => field ??= RemanufacturingSheet.Aluminum.ToMaterial().AsT0;

    /// <summary>The five kinds of energy, then their total.</summary>
    /// <exception cref="InvalidOperationException">The scrap input is not above zero.</exception>
    public IReadOnlyList<Saving<EnergyPerTonne>> EnergySavings()
    {
        var kinds = Enum.GetValues<EnergyKind>();
        return [.. kinds.Select(kind => Of(kind.Id(), kind)), Of("total", kinds)];

        Saving<EnergyPerTonne> Of(string name, params EnergyKind[] parts) =>
            Compare(
                $"{name}-energy",
                route => parts.Sum(kind => route.Energy.GetValueOrDefault(kind).GigajoulesPerTonne),
                EnergyPerTonne.FromGigajoulesPerTonne
            );
    }

    /// <summary>Every release.</summary>
    /// <exception cref="InvalidOperationException">
    /// The scrap input is not above zero, or one route lacks a release that the other has.
    /// </exception>
    public IReadOnlyList<Saving<MassPerTonne>> ReleaseSavings() =>
        [
            .. Virgin
                .Releases.Keys.Union(Recycled.Releases.Keys)
                .Select(name =>
                    Compare(
                        name,
                        route =>
                            (
                                route.Releases.GetValueOrDefault(name)
                                ?? throw new InvalidOperationException($"Only one route has {name}.")
                            )
                                .Total
                                .KilogramsPerTonne,
                        MassPerTonne.FromKilogramsPerTonne
                    )
                ),
        ];

    // The publication's text says to multiply by the scrap input; its tables divide by it, as the units require.
    private Saving<T> Compare<T>(string item, Func<ManufacturingRoute, double> value, Func<double, T> typed)
    {
        var scrap =
            ScrapInput.KilogramsPerTonne > 0
                ? ScrapInput.KilogramsPerTonne / 1000
                : throw new InvalidOperationException("The scrap input must be above zero.");
        var saving = Finite.Difference(value(Virgin), value(Recycled));
        return new Saving<T>(item, typed(value(Virgin)), typed(value(Recycled)), typed(saving), typed(saving / scrap));
    }
}
