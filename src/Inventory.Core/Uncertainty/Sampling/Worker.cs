using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Inventory.Uncertainty.Model;

namespace Inventory.Uncertainty.Sampling;

/// <summary>Runs a schedule on one thread, a block of draws at a time, and tallies the results.</summary>
internal sealed class Worker
{
    private const int CacheLine = 64;

    private readonly Schedule schedule;
    private readonly double[] memory;
    private readonly int start;

    public Worker(Schedule schedule)
    {
        this.schedule = schedule;
        memory = GC.AllocateUninitializedArray<double>(
            (schedule.RegisterCount * schedule.Block) + CacheLine,
            pinned: true
        );

        // The registers start on a cache line, so that no vector lies across two.
        var bytesToNextLine = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(memory, 0) & (CacheLine - 1));
        start = bytesToNextLine / sizeof(double);
        Tallies = new Tally[schedule.TallyCount];
        for (var i = 0; i < Tallies.Length; i++)
        {
            Tallies[i] = new Tally();
        }
    }

    public Tally[] Tallies { get; }

    /// <summary>For the nodes of quotients, the draws in which they divided something by zero.</summary>
    public Dictionary<int, int> ZeroDivisors { get; } = [];

    /// <summary>
    /// Makes the draws from <paramref name="first"/> on, a block at most, and tallies them against the windows of each
    /// result.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(int first, int count, PercentileWindow[] lower, PercentileWindow[] upper)
    {
        var nodes = schedule.Graph.Nodes;

        // Draws are made in whole groups. Those beyond the count are not tallied.
        var length = (count + Threefry.Group - 1) / Threefry.Group * Threefry.Group;
        foreach (var at in schedule.Steps)
        {
            ref readonly var node = ref nodes[at];
            var result = Register(at, length);
            if (!node.Varies)
            {
                result.Fill(new Vector<double>(node.Value));
            }
            else if (node.Kind == NodeKind.Deviate)
            {
                Deviates(schedule.Keys[at], first, AsDeviates(result));
            }
            else if (node.Kind == NodeKind.Input)
            {
                schedule.Distributions[at].Draw(AsDeviates(Register(node.Left, length)), result);
            }
            else
            {
                var zeros = Arithmetic.Apply(node, Register(node.Left, length), Register(node.Right, length), result);
                if (zeros > 0)
                {
                    ZeroDivisors[at] = ZeroDivisors.GetValueOrDefault(at) + zeros;
                }
            }

            var tally = schedule.Tallies[at];
            if (tally != Node.None)
            {
                var draws = MemoryMarshal.Cast<Vector<double>, double>(result)[..count];
                Tallies[tally].Count(draws, lower[tally], upper[tally]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Deviates(ulong key, int first, Span<Vector<float>> deviates)
    {
        Threefry.Fill(key, first, MemoryMarshal.Cast<Vector<float>, uint>(deviates));

        // Two at a time, since each is a long chain of operations that wait for one another.
        for (; deviates.Length >= 2; deviates = deviates[2..])
        {
            var u = PortableMath.Uniform(Vector.AsVectorUInt32(deviates[0]));
            var v = PortableMath.Uniform(Vector.AsVectorUInt32(deviates[1]));
            var depthOfU = PortableMath.Depth(u);
            var depthOfV = PortableMath.Depth(v);
            deviates[0] = PortableMath.Normal(u, depthOfU);
            deviates[1] = PortableMath.Normal(v, depthOfV);
        }
    }

    // Deviates are single precision, which is ample and twice as fast. They fill half a register.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Vector<float>> AsDeviates(Span<Vector<double>> register) =>
        MemoryMarshal.Cast<Vector<double>, Vector<float>>(register[..(register.Length / 2)]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Vector<double>> Register(int node, int length) =>
        MemoryMarshal.Cast<double, Vector<double>>(
            memory.AsSpan(start + (schedule.Registers[node] * schedule.Block), length)
        );
}
