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

    /// <summary>
    /// The last use of a node that no varying node uses. Node 0 has no operands, and so is nobody's user.
    /// </summary>
    private const int Unused = 0;

    public Schedule(Graph graph, int[] results, long seed)
    {
        Graph = graph;
        Results = results;
        Keys = StreamKeys.Of(graph, seed);
        Registers = new int[graph.Nodes.Length];
        Distributions = DistributionsOf(graph);
        Tallies = new int[graph.Nodes.Length];
        NumberTallies();
        Steps = AssignRegisters();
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

    public int RegisterCount { get; private set; }

    public int TallyCount { get; private set; }

    /// <summary>The draws in a register, a power of two. It changes no figure.</summary>
    public int Block { get; } = LargestBlock;

    private static Distribution[] DistributionsOf(Graph graph)
    {
        var distributions = new Distribution[graph.Nodes.Length];
        for (var at = 0; at < distributions.Length; at++)
        {
            if (graph.Nodes[at] is { Kind: NodeKind.Input, Varies: true })
            {
                distributions[at] = new Distribution(graph.SpreadAt(at), Spread.CapOf(graph.InputAt(at)));
            }
        }

        return distributions;
    }

    /// <summary>For each node, the last varying node that uses it, or <see cref="Unused"/>.</summary>
    private static int[] LastUses(ReadOnlySpan<Node> nodes)
    {
        var lastUse = new int[nodes.Length];
        for (var at = 0; at < nodes.Length; at++)
        {
            var node = nodes[at];
            if (node.Varies && node.Left != Node.None)
            {
                lastUse[node.Left] = at;
            }

            if (node.Varies && node.Right != Node.None)
            {
                lastUse[node.Right] = at;
            }
        }

        return lastUse;
    }

    private void NumberTallies()
    {
        Array.Fill(Tallies, Node.None);
        foreach (var result in Results)
        {
            if (Graph.Nodes[result].Varies && Tallies[result] == Node.None)
            {
                Tallies[result] = TallyCount++;
            }
        }
    }

    /// <summary>Gives a register to each node that has to be computed, and returns those nodes.</summary>
    private int[] AssignRegisters()
    {
        var nodes = Graph.Nodes;
        var lastUse = LastUses(nodes);
        var steps = new List<int>();
        var free = new Stack<int>();
        for (var at = 0; at < nodes.Length; at++)
        {
            var node = nodes[at];
            if (!node.Varies && lastUse[at] == Unused)
            {
                continue;
            }

            steps.Add(at);
            Registers[at] = free.Count > 0 ? free.Pop() : RegisterCount++;
            ReleaseAfter(at, node.Left);
            if (node.Right != node.Left)
            {
                ReleaseAfter(at, node.Right);
            }

            // A result is tallied at once, so its register is free if no other node uses it.
            if (lastUse[at] == Unused)
            {
                free.Push(Registers[at]);
            }
        }

        return [.. steps];

        void ReleaseAfter(int user, int operand)
        {
            if (operand != Node.None && lastUse[operand] == user)
            {
                free.Push(Registers[operand]);
            }
        }
    }
}
