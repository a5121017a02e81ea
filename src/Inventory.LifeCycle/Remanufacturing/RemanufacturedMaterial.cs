namespace Inventory.LifeCycle;

/// <summary>A material in the remanufacturing model of North Carolina State University (Dumas 2006).</summary>
/// <param name="Name">The material's id.</param>
/// <param name="ScrapInput">The scrap for a mass of product, above zero.</param>
/// <param name="Virgin">Manufacture from virgin material.</param>
/// <param name="Recycled">Manufacture from scrap. It has the same releases as <paramref name="Virgin"/>.</param>
/// <example>
/// <code>
/// foreach (var saving in RemanufacturedMaterial.Aluminum.EnergySavings())
/// {
///     Console.WriteLine($"{saving.Item}: {saving.PerProduct}");
/// }
/// </code>
/// </example>
public sealed record RemanufacturedMaterial(
    string Name,
    MassPerTonne ScrapInput,
    ManufacturingRoute Virgin,
    ManufacturingRoute Recycled
)
{
    /// <summary>Aluminium ingot from used cans, as published.</summary>
    public static RemanufacturedMaterial Aluminum =>
        field ??= RemanufacturingSheet
            .Aluminum.ToMaterial()
            .Match(material => material, errors => throw new InvalidOperationException(errors.ToString()));

    /// <summary>What recycling saves of each <see cref="EnergyKind"/>, and last of their total.</summary>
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

    /// <summary>What recycling saves of each release, in the order of the virgin route.</summary>
    /// <exception cref="InvalidOperationException">
    /// The scrap input is not above zero, or one route lacks a release that the other has.
    /// </exception>
    public IReadOnlyList<Saving<MassPerTonne>> ReleaseSavings()
    {
        var names = Virgin.Releases.Keys.Union(Recycled.Releases.Keys);
        return
        [
            .. names.Select(name => Compare(name, route => Released(route, name), MassPerTonne.FromKilogramsPerTonne)),
        ];
    }

    private static double Released(ManufacturingRoute route, string name) =>
        route.Releases.GetValueOrDefault(name)?.Total.KilogramsPerTonne
        ?? throw new InvalidOperationException($"Only one route has {name}.");

    private Saving<T> Compare<T>(string item, Func<ManufacturingRoute, double> valueOf, Func<double, T> toQuantity)
    {
        if (ScrapInput.KilogramsPerTonne <= 0)
        {
            throw new InvalidOperationException("The scrap input must be above zero.");
        }

        var virgin = valueOf(Virgin);
        var recycled = valueOf(Recycled);
        var perProduct = Finite.Difference(virgin, recycled);

        // The publication's text says to multiply by the scrap input. Its tables divide by it, as the units require.
        var perInput = perProduct / (ScrapInput.KilogramsPerTonne / 1000);
        return new Saving<T>(
            item,
            toQuantity(virgin),
            toQuantity(recycled),
            toQuantity(perProduct),
            toQuantity(perInput)
        );
    }
}
