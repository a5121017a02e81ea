using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Inventory.Uncertainty.Sampling;

/// <summary>One worker's count of a result's draws against the windows of its two percentiles.</summary>
internal sealed class Tally
{
    /// <summary>The bits of the word in which a scan marks its hits.</summary>
    private const int PairsInScan = 64;

    /// <summary>
    /// A pair's draws in the lower window are marked from bit 0 on, and those in the upper from this bit.
    /// </summary>
    private const int FirstUpperBit = 32;

    public WindowCount Lower { get; } = new();

    public WindowCount Upper { get; } = new();

    /// <summary>
    /// Nearly all draws miss both windows, so they are scanned two vectors at a time, and only a pair with a hit is
    /// looked into.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Count(ReadOnlySpan<double> draws, PercentileWindow lower, PercentileWindow upper)
    {
        var pair = 2 * Vector<double>.Count;
        while (draws.Length >= pair)
        {
            var scanned = draws[..(Math.Min(draws.Length / pair, PairsInScan) * pair)];
            var hits = Scan(MemoryMarshal.Cast<double, Vector<double>>(scanned), lower, upper);
            for (; hits != 0; hits &= hits - 1)
            {
                var pairsFromEnd = BitOperations.TrailingZeroCount(hits) + 1;
                Keep(scanned.Slice(scanned.Length - (pairsFromEnd * pair), pair), lower, upper);
            }

            draws = draws[scanned.Length..];
        }

        foreach (var draw in draws)
        {
            Lower.Below += draw < lower.From ? 1 : 0;
            Upper.Below += draw < upper.From ? 1 : 0;
            Lower.Keep(draw, lower.From, lower.To);
            Upper.Keep(draw, upper.From, upper.To);
        }
    }

    /// <summary>
    /// Counts the draws below each window, and sets a bit for each pair with a draw inside one. The last pair has the
    /// lowest bit.
    /// </summary>
    // It has no branch and no store, and stays a method of its own so that all its vectors stay in registers.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private ulong Scan(ReadOnlySpan<Vector<double>> vectors, PercentileWindow lower, PercentileWindow upper)
    {
        var lowerFrom = new Vector<double>(lower.From);
        var lowerTo = new Vector<double>(lower.To);
        var upperFrom = new Vector<double>(upper.From);
        var upperTo = new Vector<double>(upper.To);
        var belowLower = Vector<long>.Zero;
        var belowUpper = Vector<long>.Zero;
        var hits = 0UL;
        for (; vectors.Length >= 2; vectors = vectors[2..])
        {
            // A true comparison is -1, so each of these is a negative count.
            var underLower = Vector.LessThan(vectors[0], lowerFrom) + Vector.LessThan(vectors[1], lowerFrom);
            var underUpper = Vector.LessThan(vectors[0], upperFrom) + Vector.LessThan(vectors[1], upperFrom);
            var upToLower = Vector.LessThanOrEqual(vectors[0], lowerTo) + Vector.LessThanOrEqual(vectors[1], lowerTo);
            var upToUpper = Vector.LessThanOrEqual(vectors[0], upperTo) + Vector.LessThanOrEqual(vectors[1], upperTo);
            belowLower -= underLower;
            belowUpper -= underUpper;

            // A draw is inside a window where the counts at its two ends differ.
            var differences = (underLower ^ upToLower) | (underUpper ^ upToUpper);
            hits = (hits << 1) + (differences != Vector<long>.Zero ? 1UL : 0);
        }

        Lower.Below += (int)Vector.Sum(belowLower);
        Upper.Below += (int)Vector.Sum(belowUpper);
        return hits;
    }

    /// <summary>A bit for each draw of a pair of vectors that is inside the window.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Inside(ReadOnlySpan<double> pair, PercentileWindow window)
    {
        var from = new Vector<double>(window.From);
        var to = new Vector<double>(window.To);
        var first = new Vector<double>(pair);
        var second = new Vector<double>(pair[Vector<double>.Count..]);
        var bitOfLane = new Vector<long>([1L, 2, 4, 8, 16, 32, 64, 128]);
        var inFirst = Vector.GreaterThanOrEqual(first, from) & Vector.LessThanOrEqual(first, to);
        var inSecond = Vector.GreaterThanOrEqual(second, from) & Vector.LessThanOrEqual(second, to);
        return Vector.Sum((inFirst & bitOfLane) | (inSecond & (bitOfLane << Vector<double>.Count)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Keep(ReadOnlySpan<double> pair, PercentileWindow lower, PercentileWindow upper)
    {
        var inside = Inside(pair, lower) | (Inside(pair, upper) << FirstUpperBit);
        for (; inside != 0; inside &= inside - 1)
        {
            var bit = BitOperations.TrailingZeroCount(inside);
            var isLower = bit < FirstUpperBit;
            var count = isLower ? Lower : Upper;
            var window = isLower ? lower : upper;
            count.Keep(pair[bit & (FirstUpperBit - 1)], window.From, window.To);
        }
    }
}
