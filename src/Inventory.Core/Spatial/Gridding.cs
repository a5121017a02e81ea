using Inventory.Estimation;
using Inventory.Text;

namespace Inventory.Spatial;

/// <summary>One pollutant's emission in one cell of the grid.</summary>
internal sealed record GriddedEmission(GridCell Cell, Pollutant Pollutant, Mass Emission);

/// <summary>
/// Spreads a year over the grid for Annex V: each plant's emission in its own cell, and the remainder by the proxy, or
/// else over the plants by production. The cells add up to the national figure.
/// </summary>
internal sealed class Gridding
{
    private readonly CompiledYear year;
    private readonly Dictionary<string, GridCell> places;
    private readonly List<(Cell Cell, PlantSplit Split)> figures;

    /// <param name="year">A year that <see cref="CanGrid"/>.</param>
    /// <param name="proxy">The proxy, which may be empty.</param>
    public Gridding(CompiledYear year, IReadOnlyList<ProxyPoint> proxy)
    {
        this.year = year;
        places = year
            .Activity.Plants.Where(plant => plant.Location is not null)
            .ToDictionary(plant => plant.Id, plant => GridCell.Of(plant.Location!));
        figures =
        [
            .. year.Cells.Where(cell => cell.Value.IsT0).Select(cell => (cell, PlantSplit.Of(cell, year.Activity))),
        ];
        ReportUnplaced();
        var shares = figures.Exists(figure => Remainder(figure.Split) > 0) ? SharesOfRemainder(proxy) : [];
        Emissions =
        [
            .. figures
                .SelectMany(figure => Spread(figure.Cell.Pollutant, figure.Split, shares))
                .OrderBy(its => its.Cell.West)
                .ThenBy(its => its.Cell.South)
                .ThenBy(its => its.Pollutant.Order),
        ];
    }

    /// <summary>
    /// By cell, from west to east and south to north, then by pollutant. A pollutant with a key has none.
    /// </summary>
    public IReadOnlyList<GriddedEmission> Emissions { get; }

    public List<Finding> Findings { get; } = [];

    public static bool CanGrid(CompiledYear year, IReadOnlyList<ProxyPoint> proxy) =>
        proxy.Any(point => point.Weight > 0) || year.Activity.Plants.Any(plant => plant.Location is not null);

    private double Remainder(PlantSplit split) =>
        split.Rest + split.ByPlant.Where(plant => !places.ContainsKey(plant.Key)).Sum(plant => plant.Value);

    private IEnumerable<GriddedEmission> Spread(
        Pollutant pollutant,
        PlantSplit split,
        Dictionary<GridCell, double> shares
    )
    {
        var remainder = Remainder(split);
        return split
            .ByPlant.Where(plant => places.ContainsKey(plant.Key))
            .Select(plant => (Cell: places[plant.Key], Grams: plant.Value))
            .Concat(remainder > 0 ? shares.Select(share => (Cell: share.Key, Grams: remainder * share.Value)) : [])
            .GroupBy(
                part => part.Cell,
                (cell, parts) => new GriddedEmission(cell, pollutant, Mass.FromGrams(parts.Sum(part => part.Grams)))
            );
    }

    private Dictionary<GridCell, double> SharesOfRemainder(IReadOnlyList<ProxyPoint> proxy)
    {
        List<(GridCell Cell, double Weight)> weights =
        [
            .. proxy.Where(point => point.Weight > 0).Select(point => (GridCell.Of(point.Location), point.Weight)),
        ];
        if (year.IsAbridged)
        {
            // A proxy may be the plants' production as well.
            Raise(
                FindingKind.GridRemainder,
                Severity.Note,
                "spread evenly to withhold production",
                "In the public Annex V, what the plants do not report is spread evenly over "
                    + $"the cells of the {(weights.Count > 0 ? "proxy" : "plants")}, "
                    + "since any weights may give confidential production away. "
                    + "For the true grid, compile without --public."
            );
            weights =
            [
                .. (weights.Count > 0 ? weights.Select(point => point.Cell) : places.Values)
                    .Distinct()
                    .Select(cell => (cell, 1.0)),
            ];
        }

        weights = weights.Count > 0 ? weights : WeightsOfPlants();

        // Scaled and sorted, so that the sum is finite and the same for any order of the rows.
        var largest = weights.Max(point => point.Weight);
        weights = [.. weights.Select(point => (point.Cell, point.Weight / largest)).OrderBy(point => point.Item2)];
        var total = weights.Sum(point => point.Weight);
        return weights
            .GroupBy(point => point.Cell)
            .ToDictionary(cell => cell.Key, cell => cell.Sum(point => point.Weight) / total);
    }

    private List<(GridCell Cell, double Weight)> WeightsOfPlants()
    {
        List<Plant> placed = [.. year.Activity.Plants.Where(plant => plant.Location is not null)];
        List<(GridCell, double)> weights =
        [
            .. placed
                .Select(plant => (places[plant.Id], plant.Strata.Sum(stratum => stratum.Production.Base)))
                .Where(plant => plant.Item2 > 0),
        ];
        if (weights.Count > 0)
        {
            Raise(
                FindingKind.GridRemainder,
                Severity.Note,
                "spread by the plants' production",
                "Annex V spreads the emissions outside the plants with coordinates over those plants, "
                    + "by production. To put them elsewhere, give a grid-proxy table."
            );
            return weights;
        }

        Raise(
            FindingKind.GridRemainder,
            Severity.Warning,
            "spread evenly over the plants",
            "No plant with coordinates has any production, so Annex V spreads the remaining emissions evenly "
                + "over them. Give their production, or a grid-proxy table."
        );
        return placed.ConvertAll(plant => (places[plant.Id], 1.0));
    }

    private void ReportUnplaced()
    {
        List<string> unplaced =
        [
            .. year
                .Activity.Plants.Select(plant => plant.Id)
                .Where(id =>
                    !places.ContainsKey(id) && figures.Exists(figure => figure.Split.ByPlant.GetValueOrDefault(id) > 0)
                ),
        ];
        if (unplaced.Count > 0)
        {
            Raise(
                FindingKind.PlantLocation,
                Severity.Warning,
                "a plant without coordinates on the grid",
                $"There are no coordinates for {Prose.List(unplaced, most: 5)}, "
                    + "so Annex V spreads those emissions with the remainder. "
                    + "Give longitude and latitude in the facilities table."
            );
        }
    }

    private void Raise(FindingKind check, Severity severity, string topic, string message) =>
        Findings.Add(new Finding(check, severity, message) { Year = year.Year, Topic = topic });
}
