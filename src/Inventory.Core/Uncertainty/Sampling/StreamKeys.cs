using Inventory.Tracing;
using Inventory.Uncertainty.Model;

namespace Inventory.Uncertainty.Sampling;

/// <summary>
/// Gives each deviate the key of its random numbers, from the seed and what the input is: its kind, its year and
/// its <see cref="DrawKeys"/>.
/// Files and row numbers stay out of it, so that sorting a table or adding to it changes no other draw.
/// </summary>
internal static class StreamKeys
{
    /// <summary>The keys by node, which are zero for a node that is no deviate.</summary>
    public static ulong[] Of(Graph graph, long seed)
    {
        var keys = new ulong[graph.Nodes.Length];
        var firstWithKey = new Dictionary<ulong, int>();
        var namesakes = new Dictionary<int, List<int>>();
        for (var node = 0; node < keys.Length; node++)
        {
            if (graph.Nodes[node].Kind != NodeKind.Deviate)
            {
                continue;
            }

            keys[node] = KeyOf(graph.InputAt(node), seed);
            if (!firstWithKey.TryAdd(keys[node], node))
            {
                var first = firstWithKey[keys[node]];
                namesakes.TryAdd(first, [first]);
                namesakes[first].Add(node);
            }
        }

        foreach (var nodes in namesakes.Values)
        {
            TellApart(nodes, graph, keys);
        }

        return keys;
    }

    private static ulong KeyOf(Input input, long seed)
    {
        var key = Mix(0, (ulong)seed);
        key = Mix(key, (ulong)input.Kind);
        key = Mix(key, (ulong)(input.Year ?? 0));
        foreach (var letter in DrawKeys.Of(input))
        {
            key = Mix(key, letter);
        }

        return key;
    }

    /// <summary>
    /// Inputs that differ only in their source are independent, and so need different keys. Each gets its rank by size,
    /// which does not depend on the order of their rows.
    /// </summary>
    private static void TellApart(List<int> namesakes, Graph graph, ulong[] keys)
    {
        var bySize = namesakes
            .OrderBy(node => graph.SpreadAt(node).Value)
            .ThenBy(node => graph.SpreadAt(node).Upper)
            .ThenBy(node => graph.SpreadAt(node).Lower);
        foreach (var (rank, node) in bySize.Index())
        {
            keys[node] = Mix(keys[node], (ulong)rank);
        }
    }

    // The step and the finaliser of SplitMix64.
    private static ulong Mix(ulong state, ulong word)
    {
        var x = (state ^ word) + 0x9E3779B97F4A7C15;
        x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
        x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
        return x ^ (x >> 31);
    }
}
