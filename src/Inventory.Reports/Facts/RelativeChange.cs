namespace Inventory.Reports.Facts;

/// <summary>The change of an emission or of production between two years.</summary>
/// <param name="Pollutant">The pollutant, or null for production.</param>
/// <param name="From">The year that the change is measured from.</param>
/// <param name="To">The year that it leads to.</param>
/// <param name="Percent">The change. It is exactly 0 where the figures differ by no more than rounding.</param>
internal sealed record RelativeChange(Pollutant? Pollutant, CompiledYear From, CompiledYear To, double Percent)
{
    /// <summary>The change of an emission. It is null unless both years have a number and the first is not 0.</summary>
    public static RelativeChange? Of(Pollutant pollutant, CompiledYear? from, CompiledYear to) =>
        Between(pollutant, from, to, year => year[pollutant].Emission);

    /// <summary>The change of production, which is null in the same cases.</summary>
    public static RelativeChange? OfProduction(CompiledYear? from, CompiledYear to) =>
        Between(pollutant: null, from, to, year => year.Production.Amount);

    private static RelativeChange? Between(
        Pollutant? pollutant,
        CompiledYear? from,
        CompiledYear to,
        Func<CompiledYear, Mass?> massOf
    )
    {
        if (from is null || massOf(from) is not { Grams: var before } || massOf(to) is not { Grams: var after })
        {
            return null;
        }

        var percent = (after - before) / before * 100;
        if (!double.IsFinite(percent))
        {
            return null;
        }

        return new RelativeChange(pollutant, from, to, Tolerance.Same(before, after) ? 0 : percent);
    }
}
