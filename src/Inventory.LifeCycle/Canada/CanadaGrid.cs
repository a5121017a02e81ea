namespace Inventory.LifeCycle.Models;

/// <summary>Appendix A: the electricity that a product is made with.</summary>
internal static class CanadaGrid
{
    public const string ProductionWeighted = "production-weighted";

    /// <summary>
    /// The user's choice, else the provinces weighted by where the product is made, else the national average.
    /// </summary>
    public static Co2ePerEnergy For(Publication data, string product, string route, GhgOverrides overrides)
    {
        if (overrides.Electricity is { } own)
        {
            return own;
        }

        if (overrides.Grid is { } grid and not ProductionWeighted)
        {
            return Named(data, grid);
        }

        var provinces = ProvincesThatMake(data, product, route);
        if (provinces.Count == 0)
        {
            return Named(data, "national");
        }

        // The printed shares are rounded, and add up to between 99 and 100 %.
        var weighted = provinces.Sum(province => Named(data, province.Name).KilogramsPerGigajoule * province.Share);
        return Co2ePerEnergy.FromKilogramsPerGigajoule(weighted / provinces.Sum(province => province.Share));
    }

    /// <summary>
    /// The shares for the product on this route, else for the product, else for the group that it is in.
    /// </summary>
    private static List<MixPart> ProvincesThatMake(Publication data, string product, string route)
    {
        var group = data.Items("average")
            .FirstOrDefault(name => data.Mix("average", name).Exists(kind => kind.Name == product));
        string[] names = [$"{product} {route}", product, group ?? product];
        return names.Select(name => data.Mix("production", name)).FirstOrDefault(mix => mix.Count > 0) ?? [];
    }

    private static Co2ePerEnergy Named(Publication data, string grid) => data.Parameter("grid", grid).Coefficient();
}
