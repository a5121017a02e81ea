namespace Inventory.Estimation;

/// <summary>One table of factors, by technology and pollutant.</summary>
internal sealed class FactorIndex
{
    /// <summary>The key of the rows that name no technology.</summary>
    private const string General = "";

    /// <summary>For each technology, the rows of each pollutant at its <see cref="Pollutant.Order"/>.</summary>
    private readonly Dictionary<string, List<FactorMatch>?[]> byTechnology = [];

    private FactorIndex(IEnumerable<FactorMatch> matches)
    {
        foreach (var match in matches)
        {
            var technology = match.Factor.Technology ?? General;
            byTechnology.TryAdd(technology, new List<FactorMatch>?[Pollutant.All.Count]);
            ref var rows = ref byTechnology[technology][match.Factor.Pollutant.Order];
            rows ??= [];
            rows.Add(match);
        }
    }

    public IEnumerable<string> Technologies => byTechnology.Keys.Where(id => id != General);

    public static FactorIndex OfDefaults(IEnumerable<Factor> table)
    {
        static FactorOrigin OriginOf(Factor factor) =>
            factor.Technology is null ? FactorOrigin.Tier1Default : FactorOrigin.TechnologyDefault;

        return new FactorIndex(table.Select(factor => new FactorMatch(factor, OriginOf(factor))));
    }

    public static FactorIndex OfOwn(IEnumerable<Factor> table)
    {
        // A factor with years is an exception to one without, and so is tried first.
        var datedFirst = table.OrderByDescending(factor => factor.IsDated);
        return new FactorIndex(datedFirst.Select(factor => new FactorMatch(factor, FactorOrigin.Own)));
    }

    public bool Has(string technology) => byTechnology.ContainsKey(technology);

    /// <summary>The first row of exactly this technology, whatever its years.</summary>
    public FactorMatch? First(string? technology, Pollutant pollutant) => RowsOf(technology, pollutant)?[0];

    /// <summary>The first row of exactly this technology that holds in a year.</summary>
    public FactorMatch? FirstIn(int year, string? technology, Pollutant pollutant) =>
        RowsOf(technology, pollutant)?.Find(match => match.Factor.HoldsIn(year));

    private List<FactorMatch>? RowsOf(string? technology, Pollutant pollutant) =>
        byTechnology.GetValueOrDefault(technology ?? General)?[pollutant.Order];
}
