namespace Inventory.Formats.Comparison;

/// <summary>A part of a stored file and the same part of the new one. One of the two may be missing.</summary>
internal sealed record Counterparts<T>(T? Old, T? New)
    where T : class
{
    public DifferenceKind Kind =>
        this switch
        {
            { Old: null } => DifferenceKind.Added,
            { New: null } => DifferenceKind.Removed,
            _ => DifferenceKind.Changed,
        };

    /// <summary>The stored part, or the new one if it is added.</summary>
    public T Either => Old ?? New ?? throw new InvalidOperationException("Counterparts have at least one part.");
}

/// <summary>Finds each part's counterpart by a key, so that one inserted part does not make all later ones differ.</summary>
internal static class Counterparts
{
    /// <summary>The parts in the order of the new file, and then those that it no longer has.</summary>
    /// <param name="old">The parts of the stored file.</param>
    /// <param name="now">The parts of the new file.</param>
    /// <param name="keyOf">What makes two parts counterparts. Several with one key are paired in their order.</param>
    public static IEnumerable<Counterparts<T>> Pair<T>(IEnumerable<T> old, IEnumerable<T> now, Func<T, string> keyOf)
        where T : class
    {
        var waiting = old.GroupBy(keyOf).ToDictionary(same => same.Key, same => new Queue<T>(same));
        foreach (var part in now)
        {
            T? counterpart = null;
            waiting.GetValueOrDefault(keyOf(part))?.TryDequeue(out counterpart);
            yield return new Counterparts<T>(counterpart, part);
        }

        foreach (var part in waiting.Values.SelectMany(unpaired => unpaired))
        {
            yield return new Counterparts<T>(part, null);
        }
    }

    /// <summary>The same without the parts that have an equal in the other file, wherever that stands.</summary>
    public static IEnumerable<Counterparts<T>> PairUnequal<T>(
        IEnumerable<T> old,
        IEnumerable<T> now,
        Func<T, string> keyOf,
        Func<T, string> contentOf
    )
        where T : class
    {
        var unequal = Pair(old, now, contentOf).Where(pair => pair.Kind != DifferenceKind.Changed).ToList();
        return Pair(unequal.Select(pair => pair.Old).OfType<T>(), unequal.Select(pair => pair.New).OfType<T>(), keyOf);
    }
}
