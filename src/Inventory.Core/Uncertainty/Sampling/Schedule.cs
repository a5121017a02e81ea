using Inventory.Uncertainty.Model;

namespace Inventory.Uncertainty.Sampling;

/// <summary>
/// A graph made ready to run on blocks of draws. A node holds its block in a register, and gives that up after its last
/// use, so that the few which are alive stay in the processor's cache.
/// </summary>
internal sealed class Schedule
{
    private const int LargestBlock = 512;
    private const int RegisterBytes = 16 << 20;

    public Schedule(Graph graph, int[] results, long seed)
    {
        Graph = graph;
        Results = results;
        Keys = StreamKeys.Of(graph, seed);
        var nodes = graph.Nodes;
        Registers = new int[nodes.Length];
        Distributions = new Distribution[nodes.Length];
        Tallies = new int[nodes.Length];
        Array.Fill(Tallies, Node.None);
        foreach (var result in results)
        {
            if (nodes[result].Varies && Tallies[result] == Node.None)
            {
                Tallies[result] = TallyCount++;
            }
        }

        var lastUse = LastUses(nodes);
        var (steps, free) = (new List<int>(), new Stack<int>());
        for (var at = 0; at < nodes.Length; at++)
        {
            var node = nodes[at];
            if (!node.Varies && lastUse[at] == 0)
            {
                continue;
            }

            steps.Add(at);
            Registers[at] = free.Count > 0 ? free.Pop() : RegisterCount++;
            if (node is { Kind: NodeKind.Input, Varies: true })
            {
                Distributions[at] = new Distribution(graph.SpreadAt(at), Spread.CapOf(graph.InputAt(at)));
            }

            void Release(int held, int user)
            {
                if (held != Node.None && lastUse[held] == user)
                {
                    free.Push(Registers[held]);
                }
            }

            Release(node.Left, at);
            Release(node.Right == node.Left ? Node.None : node.Right, at);
            Release(at, 0);
        }

        Steps = [.. steps];
        while (Block > Threefry.Group && (long)RegisterCount * Block * sizeof(double) > RegisterBytes)
        {
            Block /= 2;
        }
    }

    public Graph Graph { get; }

    /// <summary>The nodes whose intervals are wanted.</summary>
    public int[] Results { get; }

    /// <summary>The nodes to compute, in order: those that vary, and their fixed operands.</summary>
    public int[] Steps { get; }

    /// <summary>The register of each node.</summary>
    public int[] Registers { get; }

    /// <summary>The key of each deviate's node.</summary>
    public ulong[] Keys { get; }

    /// <summary>The distribution of each varying input's node.</summary>
    public Distribution[] Distributions { get; }

    /// <summary>For each node, the number of the tally that counts its draws, or <see cref="Node.None"/>.</summary>
    public int[] Tallies { get; }

    public int RegisterCount { get; }

    public int TallyCount { get; }

    /// <summary>The draws in a register, a power of two. It changes no figure.</summary>
    public int Block { get; } = LargestBlock;

    /// <summary>For each node, the last varying node that uses it, or zero.</summary>
    private static int[] LastUses(ReadOnlySpan<Node> nodes)
    {
        var lastUse = new int[nodes.Length];
        for (var at = 0; at < nodes.Length; at++)
        {
            if (nodes[at] is { Varies: true, Left: not Node.None } node)
            {
                lastUse[node.Left] = at;
                lastUse[node.Right == Node.None ? node.Left : node.Right] = at;
            }
        }

        return lastUse;
    }
}
