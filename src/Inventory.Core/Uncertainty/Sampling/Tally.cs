using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Inventory.Uncertainty.Sampling;

/// <summary>One worker's count of a result's draws against the windows of its two percentiles.</summary>
internal sealed class Tally
{
    public WindowCount Lower { get; } = new();

    public WindowCount Upper { get; } = new();

    /// <summary>Nearly all draws miss both windows, and cost four comparisons for a whole vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Count(ReadOnlySpan<double> draws, PercentileWindow lower, PercentileWindow upper)
    {
        var vectors = MemoryMarshal.Cast<double, Vector<double>>(draws);
        var (lowerFrom, lowerTo) = (new Vector<double>(lower.From), new Vector<double>(lower.To));
        var (upperFrom, upperTo) = (new Vector<double>(upper.From), new Vector<double>(upper.To));
        var (belowLower, belowUpper) = (Vector<long>.Zero, Vector<long>.Zero);

        // The vectors with a hit are listed without a branch, which the processor would mispredict.
        Span<short> hits = stackalloc short[Schedule.LargestBlock];
        var hitCount = 0;
        for (var i = 0; i < vectors.Length; i++)
        {
            var vector = vectors[i];
            var (underLower, underUpper) = (Vector.LessThan(vector, lowerFrom), Vector.LessThan(vector, upperFrom));
            belowLower -= underLower;
            belowUpper -= underUpper;
            var inside = Vector.AndNot(Vector.LessThanOrEqual(vector, lowerTo), underLower) | Vector.AndNot(Vector.LessThanOrEqual(vector, upperTo), underUpper);
            hits[hitCount] = (short)i;
            hitCount += inside != Vector<long>.Zero ? 1 : 0;
        }

        Lower.Below += (int)Vector.Sum(belowLower);
        Upper.Below += (int)Vector.Sum(belowUpper);
        foreach (var hit in hits[..hitCount])
        {
            Keep(draws.Slice(hit * Vector<double>.Count, Vector<double>.Count), lower, upper);
        }

        foreach (var draw in draws[(vectors.Length * Vector<double>.Count)..])
        {
            Lower.Below += draw < lower.From ? 1 : 0;
            Upper.Below += draw < upper.From ? 1 : 0;
            Keep([draw], lower, upper);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Keep(ReadOnlySpan<double> draws, PercentileWindow lower, PercentileWindow upper)
    {
        foreach (var draw in draws)
        {
            Lower.Keep(draw, lower.From, lower.To);
            Upper.Keep(draw, upper.From, upper.To);
        }
    }
}
