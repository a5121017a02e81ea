namespace Inventory.LifeCycle;

/// <summary>The five kinds of energy in the remanufacturing model.</summary>
public enum EnergyKind
{
    /// <summary>Fuel that becomes part of the product or of a reagent, such as the coke of anodes.</summary>
    MaterialResource,

    /// <summary>Fuel burnt and electricity used in manufacture.</summary>
    Process,

    /// <summary>The energy to win and deliver the fuels of manufacture.</summary>
    PreCombustionProcess,

    /// <summary>Fuel for moving intermediate products.</summary>
    Transportation,

    /// <summary>The energy to win and deliver the fuels of transport.</summary>
    PreCombustionTransportation,
}

/// <summary>One release to air, land or water, for a mass of product.</summary>
/// <param name="Process">From the process itself.</param>
/// <param name="Fuel">From fuels, with electricity as the default grid generates it.</param>
/// <param name="DefaultGeneration">What the default grid releases for that electricity.</param>
/// <param name="ActualGeneration">What the actual grid releases for it.</param>
public sealed record ManufacturingRelease(
    MassPerTonne Process,
    MassPerTonne Fuel,
    MassPerTonne DefaultGeneration,
    MassPerTonne ActualGeneration
)
{
    /// <summary>Process and fuel, with actual generation swapped for the default.</summary>
    public MassPerTonne Total =>
        MassPerTonne.FromKilogramsPerTonne(
            Process.KilogramsPerTonne
                + Fuel.KilogramsPerTonne
                + (ActualGeneration.KilogramsPerTonne - DefaultGeneration.KilogramsPerTonne)
        );
}

/// <summary>One way of making a product: from virgin or from recycled material.</summary>
/// <param name="Energy">The energy for a mass of product. A kind that is absent is zero.</param>
/// <param name="Releases">The releases by name, such as <c>air-sulfur-oxides</c>.</param>
public sealed record ManufacturingRoute(
    IReadOnlyDictionary<EnergyKind, EnergyPerTonne> Energy,
    IReadOnlyDictionary<string, ManufacturingRelease> Releases
);
