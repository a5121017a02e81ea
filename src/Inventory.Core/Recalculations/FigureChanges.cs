using Inventory.Tracing;

namespace Inventory.Recalculations;

/// <summary>
/// How the figures of one kind differ between two versions of a cell. Figures of one name are added up.
/// </summary>
internal sealed class FigureChanges
{
    private FigureChanges(Dictionary<string, double> old, Dictionary<string, double> now)
    {
        Moved = [.. old.Keys.Where(name => now.TryGetValue(name, out var value) && !Tolerance.Same(old[name], value))];
        Gone = old.Where(pair => !now.ContainsKey(pair.Key)).ToDictionary();
        Come = now.Where(pair => !old.ContainsKey(pair.Key)).ToDictionary();
    }

    /// <summary>The names of the figures that both versions have, with different values.</summary>
    public List<string> Moved { get; }

    public Dictionary<string, double> Gone { get; }

    public Dictionary<string, double> Come { get; }

    public IEnumerable<string> ComeOrGone => Come.Keys.Concat(Gone.Keys);

    /// <summary>Whether figures have come or gone, other than the same values under new names.</summary>
    public bool IsRegrouped =>
        Come.Count != Gone.Count
        || !Come.Values.Order().Zip(Gone.Values.Order()).All(pair => Tolerance.Same(pair.First, pair.Second));

    /// <summary>Whether some figures have taken the place of others.</summary>
    public bool IsReplaced => Come.Count > 0 && Gone.Count > 0 && IsRegrouped;

    public bool Any => Moved.Count + Come.Count + Gone.Count > 0;

    /// <param name="old">The cell as it was.</param>
    /// <param name="now">The cell as it is.</param>
    /// <param name="kind">The kind of figure.</param>
    /// <param name="cut">The text at which a label's name ends, if not at its end.</param>
    public static FigureChanges Of(CellBasis old, CellBasis now, InputKind? kind, string? cut = null) =>
        new(Sums(old, kind, cut), Sums(now, kind, cut));

    public static Dictionary<string, double> Sums(CellBasis cell, InputKind? kind, string? cut) =>
        cell
            .Figures.Where(figure => figure.Kind == kind)
            .GroupBy(figure => cut is null ? figure.Label : figure.Label.Split(cut)[0])
            .ToDictionary(same => same.Key, same => same.Sum(figure => figure.Value));
}
