namespace Inventory.Recalculations;

/// <summary>
/// Withholds the figures of an earlier version that could give confidential production away. That version need not have
/// been published, and its emission divided by a known factor is production.
/// </summary>
internal static class PublicRecalculations
{
    /// <summary>The changes with C for each such old figure, and so without its change and percentage.</summary>
    /// <param name="changes">How the public inventory differs from <paramref name="old"/>.</param>
    /// <param name="old">The earlier version.</param>
    /// <param name="published">The public inventory.</param>
    public static List<Recalculation> Of(
        IEnumerable<Recalculation> changes,
        InventoryVersion old,
        CompiledInventory published
    )
    {
        var open = published.Years.Where(year => !year.IsAbridged).Select(year => year.Year).ToHashSet();

        // Nothing says whether a dropped year was confidential, so it counts as if it were.
        var hasSecrets =
            published.Years.Any(year => year.IsAbridged) || old.Rows.Keys.Any(year => !open.Contains(year));
        Recalculation Publish(Recalculation change)
        {
            var basis = change.Pollutant is { } pollutant
                ? old.Bases?.GetValueOrDefault((change.Year, pollutant))
                : null;
            if (!open.Contains(change.Year))
            {
                // The cause "activity" would say that production was revised.
                return WithoutOldFigure(change, basis) with
                {
                    Causes = [.. change.Causes.Where(cause => cause != Cause.Activity)],
                };
            }

            return hasSecrets && basis is { MayUseOtherYears: true } ? WithoutOldFigure(change, basis) : change;
        }

        return [.. changes.Select(Publish)];
    }

    private static Recalculation WithoutOldFigure(Recalculation change, CellBasis? basis)
    {
        // NO says that production was zero. A sum of reports says nothing about it.
        var tellsProduction = change.Old?.Value is Mass or NotationKey.NO && basis is not { IsOfReportsAlone: true };
        return tellsProduction ? change with { Old = NotationKey.C } : change;
    }
}
