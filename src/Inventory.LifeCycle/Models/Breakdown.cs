namespace Inventory.LifeCycle.Models;

/// <summary>Emissions for a tonne of material, kept apart by component through every sum and product.</summary>
internal sealed class Breakdown
{
    private readonly SortedDictionary<GhgComponent, Co2ePerTonne> parts = [];

    public Breakdown(IEnumerable<(GhgComponent Component, Co2ePerTonne Value)> terms)
    {
        foreach (var (component, value) in terms)
        {
            parts[component] = this[component] + value;
        }
    }

    public static Breakdown None { get; } = new([]);

    public IReadOnlyDictionary<GhgComponent, Co2ePerTonne> Parts => parts.AsReadOnly();

    public Co2ePerTonne Total => Co2ePerTonne.Sum(parts.Values);

    private IEnumerable<(GhgComponent Component, Co2ePerTonne Value)> Terms =>
        parts.Select(part => (part.Key, part.Value));

    public Co2ePerTonne this[GhgComponent component] => parts.GetValueOrDefault(component);

    public static Breakdown operator +(Breakdown left, Breakdown right) => Sum([left, right]);

    public static Breakdown operator *(Breakdown emissions, double times) =>
        new(emissions.Terms.Select(term => (term.Component, term.Value * times)));

    public static Breakdown Of(GhgComponent component, Co2ePerTonne value) => new([(component, value)]);

    public static Breakdown Sum(IEnumerable<Breakdown> all) => new(all.SelectMany(emissions => emissions.Terms));

    public static Breakdown Weighted(IEnumerable<MixPart> mix, Func<string, Breakdown> emissionsOf) =>
        Sum(mix.Select(part => emissionsOf(part.Name) * part.Share));

    public Breakdown Without(params GhgComponent[] components) =>
        new(Terms.Where(term => !components.Contains(term.Component)));
}
