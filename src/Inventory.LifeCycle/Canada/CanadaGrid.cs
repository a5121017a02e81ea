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
            return Named(grid);
        }

        var group = data.Items("average")
            .FirstOrDefault(name => data.Mix("average", name).Exists(kind => kind.Part == product))
            ?? product;
        var provinces = new[] { $"{product} {route}", product, group }
            .Select(name => data.Mix("production", name))
            .FirstOrDefault(mix => mix.Count > 0);

        // The printed shares are rounded, and add up to between 99 and 100 %.
        return provinces is null
            ? Named("national")
            : Co2ePerEnergy.FromKilogramsPerGigajoule(
                provinces.Sum(province => Named(province.Part).KilogramsPerGigajoule * province.Share)
                    / provinces.Sum(province => province.Share)
            );

        Co2ePerEnergy Named(string name) => data.Parameter("grid", name).Coefficient();
    }
}
