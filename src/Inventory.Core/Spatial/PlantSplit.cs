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
        var listed = activity.Plants.Select(plant => plant.Id).ToHashSet();
        var byPlant = new Dictionary<string, double>();
        var rest = 0.0;
        foreach (var part in PartsOf(cell, activity))
        {
            // A user's estimator may name a plant that is not listed.
            if (part.Facility is { Length: > 0 } id && listed.Contains(id))
            {
                byPlant[id] = byPlant.GetValueOrDefault(id) + part.Grams;
            }
            else
            {
                rest += part.Grams;
            }
        }

        return new PlantSplit(byPlant, rest);
    }

    private static IEnumerable<Part> PartsOf(Cell cell, YearActivity activity)
    {
        var total = cell.Emission?.Grams ?? 0;
        if (HasOneFactor(cell, activity))
        {
            var made = activity.Strata.Sum(stratum => stratum.Production.Base);
            return activity.Strata.Select(stratum => new Part(
                stratum.Facility,
                total * (stratum.Production.Base / made)
            ));
        }

        if (cell.Parts.Count == 0)
        {
            return [new Part(null, total)];
        }

        return cell.Parts.Select(part => new Part(part.Facility, part.Emission.Base));
    }

    /// <summary>
    /// Whether one factor covers all production, as at Tier 1. It then holds for each listed plant's part too.
    /// </summary>
    private static bool HasOneFactor(Cell cell, YearActivity activity)
    {
        var national = activity.Production?.Base ?? 0;
        var canBeDivided = cell.Emission is not null && national > 0 && activity.Strata.Count > 0;
        return canBeDivided
            && cell.Parts switch
            {
                [] => true,
                [{ Facility: null, Production: { } covered }] => Tolerance.Same(covered.Base, national),
                _ => false,
            };
    }

    private sealed record Part(string? Facility, double Grams);
}
