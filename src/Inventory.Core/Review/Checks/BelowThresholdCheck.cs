namespace Inventory.Review.Checks;

/// <summary>
/// A register takes only what exceeds its threshold, so a plant's silence says that it emits less. Before the first
/// report and after the last there may be no register to be silent in.
/// </summary>
internal sealed class BelowThresholdCheck() : BuiltInCheck(FindingKind.BelowThreshold)
{
    public override IEnumerable<Finding> Run(ReviewContext context)
    {
        if (context.Inventory is not { } inventory)
        {
            return [];
        }

        List<int> reported =
        [
            .. inventory
                .Years.Where(year => year.Activity.Plants.Any(plant => plant.Reports.Count > 0))
                .Select(year => year.Year),
        ];
        bool CountsHere(Pollutant pollutant) =>
            (pollutant != Pollutant.NOx && pollutant != Pollutant.CO)
            || inventory.Settings.Tier3.Include.Contains(pollutant);
        return inventory
            .Years.Where(year => reported.Count > 0 && year.Year >= reported[0] && year.Year <= reported[^1])
            .SelectMany(year =>
                year.Cells.Where(cell => CountsHere(cell.Pollutant)).SelectMany(cell => In(year, cell))
            );
    }

    private IEnumerable<Finding> In(CompiledYear year, Cell cell)
    {
        var pollutant = cell.Pollutant;
        if (
            pollutant.RegisterThreshold is not { } threshold
            || cell.Trace is not { } whole
            || year.Activity.Plants.All(plant => plant.Reports.ContainsKey(pollutant))
        )
        {
            yield break;
        }

        // An estimate for the nation as a whole is shared out by production.
        var national = year.Activity.Production?.Base ?? 0;
        var isUndivided =
            national > 0
            && (
                cell.Parts is []
                || (
                    cell.Parts is [{ Facility: null, Production: { } covered }]
                    && Tolerance.Same(covered.Base, national)
                )
            );
        var parts = cell.Parts.ToLookup(part => part.Facility);
        foreach (var plant in year.Activity.Plants.Where(plant => !plant.Reports.ContainsKey(pollutant)))
        {
            var estimate = isUndivided
                ? whole.Base * ((plant.Production?.Base ?? 0) / national)
                : parts[plant.Id].Sum(part => part.Emission.Base);
            if (Tolerance.Above(estimate, threshold.Grams))
            {
                var unit = pollutant == Pollutant.PCDDF ? pollutant.Unit : Unit.Kilogram;
                var message =
                    $"{plant.Id} reports no {pollutant} for {year.Year}, "
                    + $"but its estimate of {InUnit(estimate, unit, DigitsApart(estimate, threshold.Grams))} is "
                    + "above the register's "
                    + $"threshold of {InUnit(threshold.Grams, unit)}. "
                    + "Either the estimate is too high or the report is missing: ask the plant.";
                yield return Warn(year.Year, pollutant, "a silent plant is estimated above the threshold", message) with
                {
                    Facility = plant.Id,
                };
            }
        }
    }
}
