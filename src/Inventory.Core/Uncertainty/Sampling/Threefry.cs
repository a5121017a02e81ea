using System.Numerics;
using System.Runtime.CompilerServices;

namespace Inventory.Uncertainty.Sampling;

/// <summary>
/// The counter-based generator Threefry-2x32 with 20 rounds. A draw is a function of a key and its own number,
/// so it does not matter which thread makes it, or when.
/// </summary>
internal static class Threefry
{
    /// <summary>
    /// Draws come in groups of this many, which is two of the widest vectors. So their order is the same at any width.
    /// </summary>
    public const int Group = 32;

    private const int Half = Group / 2;

    /// <summary>The constant of the Threefish key schedule, for words of 32 bits.</summary>
    private const uint KeyParity = 0x1BD11BDA;

    /// <summary>
    /// Random bits for the draws from <paramref name="first"/> on. It and the length are multiples of
    /// <see cref="Group"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Fill(ulong key, int first, Span<uint> bits)
    {
        for (var group = 0; group < bits.Length; group += Group)
        {
            for (var lane = 0; lane < Half; lane += Vector<uint>.Count)
            {
                // Each counter gives two draws, one in each half of the group.
                var firstCounter = (uint)(((first + group) / 2) + lane);
                var low = new Vector<uint>(firstCounter) + Vector<uint>.Indices;
                var high = Vector<uint>.Zero;
                Encrypt(key, ref low, ref high);
                low.CopyTo(bits[(group + lane)..]);
                high.CopyTo(bits[(group + Half + lane)..]);
            }
        }
    }

    /// <summary>Turns the two words of a counter into two random words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encrypt(ulong key, ref Vector<uint> x, ref Vector<uint> y)
    {
        var k0 = (uint)key;
        var k1 = (uint)(key >> 32);
        var k2 = k0 ^ k1 ^ KeyParity;
        x += new Vector<uint>(k0);
        y += new Vector<uint>(k1);
        OddRounds(ref x, ref y, k1, k2 + 1);
        EvenRounds(ref x, ref y, k2, k0 + 2);
        OddRounds(ref x, ref y, k0, k1 + 3);
        EvenRounds(ref x, ref y, k1, k2 + 4);
        OddRounds(ref x, ref y, k2, k0 + 5);
    }

    /// <summary>Four rounds of adding, rotating and mixing, and then a part of the key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void OddRounds(ref Vector<uint> x, ref Vector<uint> y, uint keyX, uint keyY)
    {
        x += y;
        y = ((y << 13) | (y >>> 19)) ^ x;
        x += y;
        y = ((y << 15) | (y >>> 17)) ^ x;
        x += y;
        y = ((y << 26) | (y >>> 6)) ^ x;
        x += y;
        y = ((y << 6) | (y >>> 26)) ^ x;
        x += new Vector<uint>(keyX);
        y += new Vector<uint>(keyY);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void EvenRounds(ref Vector<uint> x, ref Vector<uint> y, uint keyX, uint keyY)
    {
        x += y;
        y = ((y << 17) | (y >>> 15)) ^ x;
        x += y;
        y = ((y << 29) | (y >>> 3)) ^ x;
        x += y;
        y = ((y << 16) | (y >>> 16)) ^ x;
        x += y;
        y = ((y << 24) | (y >>> 8)) ^ x;
        x += new Vector<uint>(keyX);
        y += new Vector<uint>(keyY);
    }
}
