using Inventory.Estimation;

namespace Inventory.Spatial;

/// <summary>A national figure, divided into what each listed plant emits and what lies outside them.</summary>
/// <param name="ByPlant">Grams, by the plant's id.</param>
/// <param name="Rest">Grams outside the listed plants.</param>
internal sealed record PlantSplit(IReadOnlyDictionary<string, double> ByPlant, double Rest)
{
    /// <summary>The split of a cell. One with a key has nothing to divide.</summary>
    public static PlantSplit Of(Cell cell, YearActivity activity)
    {
        var total = cell.Value.Match(mass => mass.Grams, _ => 0);
        var national = activity.Production?.Base ?? 0;

        // One factor for all production, as at Tier 1, holds for the listed plants' part of it too.
        var isUndivided =
            cell.Value.IsT0
            && national > 0
            && activity.Strata.Count > 0
            && (
                cell.Parts.Count == 0
                || (
                    cell.Parts is [{ Facility: null, Production: { } covered }]
                    && Tolerance.Same(covered.Base, national)
                )
            );
        var made = activity.Strata.Sum(stratum => stratum.Production.Base);
        List<(string? Facility, double Grams)> parts =
            isUndivided
                ? [.. activity.Strata.Select(stratum => (stratum.Facility, total * (stratum.Production.Base / made)))]
            : cell.Parts.Count > 0 ? [.. cell.Parts.Select(part => (part.Facility, part.Emission.Base))]
            : [(null, total)];

        // A user's estimator may name a plant that is not listed.
        var listed = activity.Plants.Select(plant => plant.Id).ToHashSet();
        var byPlant = parts.ToLookup(
            part => part.Facility is { } id && listed.Contains(id) ? id : "",
            part => part.Grams
        );
        return new PlantSplit(
            byPlant.Where(plant => plant.Key.Length > 0).ToDictionary(plant => plant.Key, plant => plant.Sum()),
            byPlant[""].Sum()
        );
    }
}
