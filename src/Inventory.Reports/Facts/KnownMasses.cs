namespace Inventory.Reports.Facts;

/// <summary>A year's production, or its emission of one pollutant.</summary>
internal sealed record DatedMass(CompiledYear Year, Mass Mass);

/// <summary>The years of a series that have a number, earliest first. The years with a key are left out.</summary>
internal static class KnownMasses
{
    public static List<DatedMass> OfProduction(IEnumerable<CompiledYear> years) =>
        [.. Known(years, year => year.Production.Amount)];

    public static List<DatedMass> Of(Pollutant pollutant, IEnumerable<CompiledYear> years) =>
        [.. Known(years, year => year[pollutant].Emission)];

    /// <summary>The earliest of the highest figures. The series must not be empty.</summary>
    public static DatedMass Highest(this List<DatedMass> series) => series.MaxBy(figure => figure.Mass.Grams)!;

    /// <summary>The earliest of the lowest figures. The series must not be empty.</summary>
    public static DatedMass Lowest(this List<DatedMass> series) => series.MinBy(figure => figure.Mass.Grams)!;

    private static IEnumerable<DatedMass> Known(IEnumerable<CompiledYear> years, Func<CompiledYear, Mass?> massOf)
    {
        foreach (var year in years)
        {
            if (massOf(year) is { } mass)
            {
                yield return new DatedMass(year, mass);
            }
        }
    }
}
