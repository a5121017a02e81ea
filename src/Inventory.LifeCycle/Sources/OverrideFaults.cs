namespace Inventory.LifeCycle;

/// <summary>Finds what makes a user's overrides unfit for a source.</summary>
internal static class OverrideFaults
{
    public static IEnumerable<string> Of(GhgOverrides overrides, GhgSource source)
    {
        foreach (var kind in overrides.Kinds.Except(source.Model.Takes))
        {
            yield return $"{source.Id} has no {kind.Id()} to override.";
        }

        var materials = overrides.RecycledContent.Keys.Concat(overrides.Retention.Keys);
        foreach (var name in materials.Except([GhgOverrides.AllMaterials, .. source.Materials]))
        {
            yield return $"{source.Id} has no material '{name}'.";
        }

        if (overrides.Grid is { } grid && !source.Grids.Contains(grid))
        {
            yield return $"{source.Id} has no grid '{grid}'.";
        }

        Fraction?[] shares =
        [
            .. overrides.RecycledContent.Values,
            .. overrides.Retention.Values,
            overrides.SteelRecovery,
            overrides.GasCollection,
        ];
        if (shares.Any(share => share?.Ratio > 1))
        {
            yield return "A share cannot exceed 100 %.";
        }

        if (overrides.ScrapMix.Count > 0 && !GhgOverrides.IsWhole(overrides.ScrapMix.Values))
        {
            yield return "The scrap mix must add up to 100 %.";
        }

        if (overrides.FuelPerKilowattHour?.Gigajoules <= 0)
        {
            yield return "The fuel for a kilowatt-hour must be above zero.";
        }
    }
}
