using Inventory.Text;

namespace Inventory;

/// <summary>The default factors of every category that can be compiled.</summary>
/// <param name="main">Those of the category that is compiled unless another is named.</param>
/// <param name="others">The others.</param>
internal sealed class Defaults(FactorSet main, FactorCatalog others)
{
    public FactorSet Main => main;

    public IEnumerable<FactorSet> All => others.All.Prepend(main).DistinctBy(set => set.Nfr);

    /// <summary>The set of a category, or null where it has none. Without a code it is the main one.</summary>
    public FactorSet? Of(string? nfr) =>
        nfr is null || nfr == main.Nfr ? main : others.All.FirstOrDefault(set => set.Nfr == nfr);

    /// <summary>The message for a category that has no set.</summary>
    public string Lack(string nfr) =>
        $"There are no factors for the category {Prose.Quote(nfr)}. "
        + $"Use {Prose.List(All.Select(set => $"{set.Nfr} ({Category.Of(set.Nfr).Metal})"), "or")}.";
}
