namespace Inventory.LifeCycle;

/// <summary>A part of a factor.</summary>
public enum GhgComponent
{
    /// <summary>Fuel and electricity for mining and manufacture.</summary>
    ProcessEnergy,

    /// <summary>Fuel for moving raw materials, products or waste.</summary>
    Transport,

    /// <summary>Fuel for moving a product to the retailer.</summary>
    RetailTransport,

    /// <summary>Gases from the process itself, such as those of anodes and limestone.</summary>
    NonEnergy,

    /// <summary>A manufacture whose parts are not known.</summary>
    Manufacture,

    /// <summary>Carbon in the trees that are left standing.</summary>
    ForestCarbon,

    /// <summary>Work on the waste where it is treated or buried.</summary>
    Handling,

    /// <summary>Gases from burning the material.</summary>
    Combustion,

    /// <summary>Methane that escapes.</summary>
    Methane,

    /// <summary>The power stations' emissions that recovered energy avoids.</summary>
    AvoidedElectricity,

    /// <summary>The recycling of steel from a combustor's ash.</summary>
    SteelRecovery,

    /// <summary>Carbon that stays in a landfill or in soil.</summary>
    StoredCarbon,
}

/// <summary>A factor worked out from a publication's inputs, beside the one that it prints.</summary>
/// <param name="Published">The printed factor.</param>
/// <param name="Components">
/// The parts of the derived factor. There are none where the printed data cannot give it.
/// </param>
public sealed record DerivedFactor(GhgFactor Published, IReadOnlyDictionary<GhgComponent, Co2ePerTonne> Components)
{
    /// <summary>The sum of the components, or null for a factor that is NA or published only.</summary>
    public Co2ePerTonne? Value => Components.Count == 0 ? null : Co2ePerTonne.Sum(Components.Values);

    /// <summary>Whether an override has changed it.</summary>
    public bool IsOverridden { get; init; }

    /// <summary>Why it cannot be derived, or why it is far from the published factor.</summary>
    public string? Note { get; init; }

    /// <summary>The parts that the publication prints.</summary>
    public IReadOnlyDictionary<GhgComponent, Co2ePerTonne> PublishedComponents { get; init; } =
        new Dictionary<GhgComponent, Co2ePerTonne>();

    /// <summary>Whether the two are more than 5 % apart, and more than 0.02 in the source's own unit.</summary>
    internal bool HasGap(FactorUnit unit) =>
        (Value, Published.Value) is ({ } derived, { } published)
        && Tolerance.Above(
            Math.Abs(unit.Number(derived - published)),
            Math.Max(0.02, 0.05 * Math.Abs(unit.Number(published)))
        );
}
