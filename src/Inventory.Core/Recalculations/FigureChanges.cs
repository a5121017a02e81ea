using Inventory.Tracing;

namespace Inventory.Recalculations;

/// <summary>How the figures of one kind differ between two versions of a cell.</summary>
internal sealed class FigureChanges
{
    public FigureChanges(Dictionary<InputIdentity, double> old, Dictionary<InputIdentity, double> now)
    {
        Revised = [.. old.Keys.Where(id => now.TryGetValue(id, out var value) && !Tolerance.Same(old[id], value))];
        Removed = old.Where(figure => !now.ContainsKey(figure.Key)).ToDictionary();
        Added = now.Where(figure => !old.ContainsKey(figure.Key)).ToDictionary();
    }

    /// <summary>The figures that both versions have, with different values.</summary>
    public List<InputIdentity> Revised { get; }

    /// <summary>The figures that only the old version has.</summary>
    public Dictionary<InputIdentity, double> Removed { get; }

    /// <summary>The figures that only the new version has.</summary>
    public Dictionary<InputIdentity, double> Added { get; }

    public IEnumerable<InputIdentity> AddedOrRemoved => Added.Keys.Concat(Removed.Keys);

    public bool Any => Revised.Count + Added.Count + Removed.Count > 0;

    /// <summary>
    /// Whether the added and the removed figures differ in their values. They do not where a factor has only been given
    /// for other years, or has been copied from the defaults into the country's own table.
    /// </summary>
    public bool HasOtherValues =>
        Added.Count != Removed.Count
        || !Added.Values.Order().Zip(Removed.Values.Order()).All(pair => Tolerance.Same(pair.First, pair.Second));

    /// <summary>Whether figures with other values have taken the place of some.</summary>
    public bool IsReplaced => Added.Count > 0 && Removed.Count > 0 && HasOtherValues;

    /// <param name="old">The cell as it was.</param>
    /// <param name="now">The cell as it is.</param>
    /// <param name="kind">The kind of figure, or null for the results of other cells.</param>
    public static FigureChanges Of(CellBasis old, CellBasis now, InputKind? kind) =>
        new(old.Sums(kind), now.Sums(kind));
}
