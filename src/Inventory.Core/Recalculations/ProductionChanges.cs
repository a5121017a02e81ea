using Inventory.Tracing;

namespace Inventory.Recalculations;

/// <summary>
/// How a year's production differs between two versions, going by the traces of all its cells. One cell cannot tell:
/// it shows only the production that has a factor for its pollutant.
/// </summary>
internal sealed class ProductionChanges(IEnumerable<CellBasis> oldCells, IEnumerable<CellBasis> newCells)
{
    private readonly Dictionary<InputIdentity, double> old = Production(oldCells);
    private readonly Dictionary<InputIdentity, double> now = Production(newCells);

    /// <summary>Whether both versions show production. A public one may show none.</summary>
    public bool IsKnown => old.Count > 0 && now.Count > 0;

    public bool HasOtherTotal => !Tolerance.Same(Total(old), Total(now));

    /// <summary>
    /// Whether a cell has gained or lost a national row or a throughput that the other version lacks altogether.
    /// </summary>
    public bool HasOtherRows(FigureChanges inCell) => InOneVersion(inCell).Any(id => !IsOfPlant(id));

    /// <summary>
    /// Whether a cell has gained or lost a plant's production that the other version lacks altogether.
    /// </summary>
    public bool HasOtherPlants(FigureChanges inCell) => InOneVersion(inCell).Any(IsOfPlant);

    private IEnumerable<InputIdentity> InOneVersion(FigureChanges inCell)
    {
        var added = inCell.Added.Keys.Where(id => !old.ContainsKey(id));
        var removed = inCell.Removed.Keys.Where(id => !now.ContainsKey(id));
        return added.Concat(removed);
    }

    private static bool IsOfPlant(InputIdentity id) => id.Role == InputRole.PlantProduction;

    private static Dictionary<InputIdentity, double> Production(IEnumerable<CellBasis> cells) =>
        cells.SelectMany(cell => cell.Production()).DistinctBy(figure => figure.Key).ToDictionary();

    // A table may give the total, its technologies, or both.
    private static double Total(Dictionary<InputIdentity, double> production)
    {
        double Sum(InputRole role) => production.Where(figure => figure.Key.Role == role).Sum(figure => figure.Value);
        return Math.Max(Sum(InputRole.NationalProduction), Sum(InputRole.TechnologyProduction));
    }
}
