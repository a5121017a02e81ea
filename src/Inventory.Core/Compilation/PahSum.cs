using Inventory.Estimation;
using Inventory.Tracing;

namespace Inventory.Compilation;

/// <summary>PAH4 as the sum of the four.</summary>
internal static class PahSum
{
    public const string Estimator = "sum-of-four";

    private static readonly Pollutant[] Four = [Pollutant.BaP, Pollutant.BbF, Pollutant.BkF, Pollutant.IcdP];

    /// <summary>The sum, or null unless all four have numbers.</summary>
    public static Estimate? Of(IReadOnlyList<Cell> earlier)
    {
        var cells = earlier.Where(cell => Four.Contains(cell.Pollutant)).ToList();
        List<Term> traces = [.. cells.Select(cell => cell.Trace).OfType<Term>()];
        if (traces.Count < Four.Length)
        {
            return null;
        }

        var sum = Term.Sum(traces).Named(Pollutant.PAH4.Id, Pollutant.PAH4.Unit, Rules.SumOfFour);
        var tier = cells.Max(cell => cell.Tier).GetValueOrDefault();
        return Estimate.Of(sum, tier, "PAH4 has no figure of its own, so it is the sum of the four.", PartsOf(cells));
    }

    /// <summary>The sum by plant and technology, or nothing where the four are not divided alike.</summary>
    private static List<Contribution> PartsOf(List<Cell> cells)
    {
        var alike = cells
            .SelectMany(cell => cell.Parts)
            .GroupBy(part => (part.Facility, part.Technology, part.Production))
            .ToList();
        return alike.TrueForAll(parts => parts.Count() == cells.Count)
            ? alike.ConvertAll(parts => parts.First() with { Emission = Term.Sum(parts.Select(part => part.Emission)) })
            : [];
    }
}
