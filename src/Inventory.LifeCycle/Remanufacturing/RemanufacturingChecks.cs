using Inventory.Text;

namespace Inventory.LifeCycle;

/// <summary>What a user who has changed the remanufacturing model's values has to know.</summary>
internal static class RemanufacturingChecks
{
    private static readonly FindingKind Check = FindingKind.Remanufacturing;

    public static IEnumerable<Finding> Of(RemanufacturingSheet sheet, RemanufacturedMaterial material)
    {
        if (sheet.Material == RemanufacturingSheet.Aluminum.Material)
        {
            var published = RemanufacturingSheet.Aluminum.Rows;
            var changed = sheet
                .Rows.Where(row => !published.Any(its => its.Key == row.Key && Tolerance.Same(its.Base, row.Base)))
                .ToList();
            foreach (var row in changed.Where(row => row.IsFuel && !published.Any(its => its.Key == row.Key)))
            {
                yield return new Finding(
                    Check,
                    Severity.Note,
                    $"{row.Source}: {row.Item} replaces no published value, and is added to the {row.Kind.Id()} energy."
                        + Names.Suggestion(
                            row.Item,
                            published
                                .Where(its => its.Kind == row.Kind && its.Route == row.Route)
                                .Select(its => its.Item)
                        )
                )
                {
                    Topic = $"{row.Item} is added",
                };
            }

            if (changed.Exists(row => row.IsFuel) && !changed.Exists(row => row.Kind == SheetKind.FuelRelease))
            {
                yield return new Finding(
                    Check,
                    Severity.Note,
                    "Fuel quantities have changed, but the releases from fuels are inputs of their own and "
                        + "stay as published. "
                        + "Override fuel-release to change them."
                )
                {
                    Topic = "releases do not follow fuels",
                };
            }
        }

        foreach (
            var row in sheet.Rows.Where(row =>
                row.Kind == SheetKind.EnergyContent
                && row.Source.Row is not null
                && !RemanufacturingSheet.Aluminum.Rows.Any(its => its.Key == row.Key)
                && !sheet.Rows.Any(fuel => fuel.IsFuel && fuel.Item.EndsWith(row.Item, StringComparison.Ordinal))
            )
        )
        {
            yield return new Finding(
                Check,
                Severity.Warning,
                $"{row.Source}: no row uses the fuel {row.Item}, so its energy content changes nothing."
                    + Names.Suggestion(row.Item, sheet.Rows.Where(fuel => fuel.IsFuel).Select(fuel => fuel.Item))
            )
            {
                Topic = $"{row.Item} is not used",
            };
        }

        List<string> negative =
        [
            .. material
                .ReleaseSavings()
                .Where(saving => Math.Min(saving.Virgin.KilogramsPerTonne, saving.Recycled.KilogramsPerTonne) < 0)
                .Select(saving => saving.Item),
        ];
        if (negative.Count > 0)
        {
            yield return new Finding(
                Check,
                Severity.Warning,
                $"The swap of generation leaves less than nothing of {Prose.List(negative, most: 5)}: "
                    + "default-generation is more than the process and its fuels release. "
                    + "Override default-generation with the part of fuel-release that comes from electricity."
            )
            {
                Topic = "a negative release",
            };
        }
    }
}
