using Inventory.Estimation;

namespace Inventory.Reports.Facts;

/// <summary>The part of national production made by the plants that have a figure of their own for a cell.</summary>
/// <param name="Cell">The cell.</param>
/// <param name="OwnParts">The parts of the cell that rest on the plants' own figures.</param>
/// <param name="Covered">The production behind those parts.</param>
/// <param name="National">National production.</param>
internal sealed record PlantCoverage(Cell Cell, List<Contribution> OwnParts, Mass Covered, Mass National)
{
    public double Percent => 100 * Covered.Grams / National.Grams;

    /// <summary>The coverage, or null where it is withheld or a production figure is missing.</summary>
    public static PlantCoverage? Of(CompiledYear year, Cell cell)
    {
        if (year.IsAbridged || year.Production.Amount is not { } national || cell.Parts.Count == 0)
        {
            return null;
        }

        var ownParts = cell.Parts.Where(part => part.IsPlantSpecific).ToList();
        if (ownParts.Exists(part => part.Production is null))
        {
            return null;
        }

        var covered = Mass.FromGrams(ownParts.Sum(part => part.Production!.Base));
        return new PlantCoverage(cell, ownParts, covered, national);
    }

    /// <summary>Whether any plant's own figure enters the cell.</summary>
    public static bool IsAny(Cell cell) => cell.Tier == Tier.Three;

    /// <summary>Whether the cell consists of the plants' own figures alone.</summary>
    public static bool IsWhole(Cell cell) => cell.Parts.Count > 0 && cell.Parts.All(part => part.IsPlantSpecific);
}
