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

            var input = graph.InputAt(node);
            var key = Mix(Mix(Mix(0, (ulong)seed), (ulong)input.Kind), (ulong)(input.Year ?? 0));
            foreach (var letter in DrawKeys.Of(input))
            {
                key = Mix(key, letter);
            }

            if (!firstWithKey.TryAdd(keys[node] = key, node))
            {
                var first = firstWithKey[key];
                namesakes.TryAdd(first, [first]);
                namesakes[first].Add(node);
            }
        }

        // Inputs that differ in their source alone are independent. Their size tells them apart, whichever row comes
        // first.
        foreach (var same in namesakes.Values)
        {
            var rank = 0UL;
            foreach (
                var node in same.OrderBy(node => graph.SpreadAt(node).Value)
                    .ThenBy(node => graph.SpreadAt(node).Upper)
                    .ThenBy(node => graph.SpreadAt(node).Lower)
            )
            {
                keys[node] = Mix(keys[node], rank++);
            }
        }

        return keys;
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
