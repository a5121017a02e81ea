namespace Inventory;

/// <summary>The default factors of the categories that can be compiled beside the registered <see cref="FactorSet"/>.</summary>
public sealed class FactorCatalog
{
    private readonly Lazy<List<FactorSet>> sets;

    /// <summary>A catalogue. <c>AddGuidebookTiers</c> registers that of the Guidebook, unless you have registered one.</summary>
    /// <param name="sets">One set for each category. They are read when the first is asked for.</param>
    /// <exception cref="ArgumentNullException"><paramref name="sets"/> is null.</exception>
    public FactorCatalog(IEnumerable<FactorSet> sets)
    {
        ArgumentNullException.ThrowIfNull(sets);
        this.sets = new(() => [.. sets]);
    }

    /// <summary>The sets.</summary>
    public IReadOnlyList<FactorSet> All => sets.Value;
}
