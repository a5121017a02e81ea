using Inventory.LifeCycle.Models;

namespace Inventory.LifeCycle;

/// <summary>The indicative cradle-to-gate emissions of a tonne of copper ingot, under US conditions.</summary>
/// <param name="Source">The publication that the figures come from.</param>
/// <param name="Primary">Virgin ingot.</param>
/// <param name="Secondary">Ingot from the publication's mix of scrap.</param>
public sealed record CopperFootprint(GhgSource Source, Co2ePerTonne Primary, Co2ePerTonne Secondary)
{
    /// <summary>
    /// The figures of a source. Only EPA 2005 and WARM 13 have them for ingot; the others take those of WARM 13.
    /// </summary>
    public static CopperFootprint Under(GhgSource source) =>
        (source ?? throw new ArgumentNullException(nameof(source))).Model is CopperLoopModel model
            ? new CopperFootprint(
                source,
                model.Primary(GhgOverrides.None).Total,
                model.Secondary(GhgOverrides.None).Total
            )
            : Under(GhgSource.Warm13);

    /// <summary>The headline factors for copper wire of every source, to set side by side.</summary>
    public static IReadOnlyList<(GhgSource Source, GhgFactor Factor)> WireFactors() =>
        [
            .. GhgSource.All.SelectMany(source =>
                source
                    .Factors()
                    .Where(factor => factor.Material == CopperLoopModel.Wire)
                    .Select(factor => (source, factor))
            ),
        ];

    /// <summary>
    /// The change in emissions when a mass of copper is made from scrap instead of ore. It is negative.
    /// </summary>
    public Co2e ShiftToSecondary(Mass copper) => (Secondary - Primary) * copper;
}
