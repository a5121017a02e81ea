using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Inventory.Uncertainty.Sampling;

/// <summary>One worker's count of a result's draws against the windows of its two percentiles.</summary>
internal sealed class Tally
{
    /// <summary>The bits of the word in which a scan marks its hits.</summary>
    private const int PairsInScan = 64;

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
            for (
                var hits = Scan(MemoryMarshal.Cast<double, Vector<double>>(scanned), lower, upper);
                hits != 0;
                hits &= hits - 1
            )
            {
                Keep(
                    scanned.Slice(scanned.Length - ((BitOperations.TrailingZeroCount(hits) + 1) * pair), pair),
                    lower,
                    upper
                );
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
        var (lowerFrom, lowerTo) = (new Vector<double>(lower.From), new Vector<double>(lower.To));
        var (upperFrom, upperTo) = (new Vector<double>(upper.From), new Vector<double>(upper.To));
        var (belowLower, belowUpper) = (Vector<long>.Zero, Vector<long>.Zero);
        var hits = 0UL;
        for (; vectors.Length >= 2; vectors = vectors[2..])
        {
            var underLower = Vector.LessThan(vectors[0], lowerFrom) + Vector.LessThan(vectors[1], lowerFrom);
            var underUpper = Vector.LessThan(vectors[0], upperFrom) + Vector.LessThan(vectors[1], upperFrom);
            var upToLower = Vector.LessThanOrEqual(vectors[0], lowerTo) + Vector.LessThanOrEqual(vectors[1], lowerTo);
            var upToUpper = Vector.LessThanOrEqual(vectors[0], upperTo) + Vector.LessThanOrEqual(vectors[1], upperTo);
            belowLower -= underLower;
            belowUpper -= underUpper;
            hits = (hits << 1) + (((underLower ^ upToLower) | (underUpper ^ upToUpper)) != Vector<long>.Zero ? 1UL : 0);
        }

        Lower.Below += (int)Vector.Sum(belowLower);
        Upper.Below += (int)Vector.Sum(belowUpper);
        return hits;
    }

    /// <summary>A bit for each draw of a pair of vectors that is inside the window.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Inside(ReadOnlySpan<double> pair, PercentileWindow window)
    {
        var (from, to) = (new Vector<double>(window.From), new Vector<double>(window.To));
        var (first, second, bits) = (
            new Vector<double>(pair),
            new Vector<double>(pair[Vector<double>.Count..]),
            new Vector<long>([1L, 2, 4, 8, 16, 32, 64, 128])
        );
        return Vector.Sum(
            (Vector.GreaterThanOrEqual(first, from) & Vector.LessThanOrEqual(first, to) & bits)
                | (
                    Vector.GreaterThanOrEqual(second, from)
                    & Vector.LessThanOrEqual(second, to)
                    & (bits << Vector<double>.Count)
                )
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Keep(ReadOnlySpan<double> pair, PercentileWindow lower, PercentileWindow upper)
    {
        for (var inside = Inside(pair, lower) | (Inside(pair, upper) << 32); inside != 0; inside &= inside - 1)
        {
            var bit = BitOperations.TrailingZeroCount(inside);
            var (count, window) = bit < 32 ? (Lower, lower) : (Upper, upper);
            count.Keep(pair[bit & 31], window.From, window.To);
        }
    }
}
