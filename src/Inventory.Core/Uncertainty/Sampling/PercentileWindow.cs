using System.Runtime.CompilerServices;

namespace Inventory.Uncertainty.Sampling;

/// <summary>
/// Finds a percentile exactly without keeping or sorting all draws. The draws so far show where it will lie, so only
/// those in a window around that place are kept, and the rest are counted. Memory grows with the root of their number.
/// </summary>
/// <param name="part">The part of all draws that lies below the percentile.</param>
/// <param name="margin">The window's reach on each side, in standard errors.</param>
internal sealed class PercentileWindow(double part, double margin)
{
    private readonly WindowCount count = new();

    public double From { get; private set; } = double.NegativeInfinity;

    public double To { get; private set; } = double.PositiveInfinity;

    /// <summary>About the most that a window and the workers' counts for it hold.</summary>
    public static long BytesFor(int draws) => (long)(sizeof(double) * (2_000 + (8 * Math.Sqrt(draws))));

    public void Absorb(WindowCount other) => count.Absorb(other);

    public void Narrow(int drawn)
    {
        var reach = margin * (Math.Sqrt(drawn * part * (1 - part)) + 1);
        var (low, high) = ((drawn * part) - reach, (drawn * part) + reach);
        var (from, to) = (low < 0 ? From : AtRank((int)low) ?? From, high >= drawn ? To : AtRank((int)high) ?? To);
        count.Shrink(From, To, from, to);
        (From, To) = (from, to);
    }

    /// <summary>
    /// The percentile, interpolated between the two nearest draws, or null if the window has missed it.
    /// </summary>
    public double? Percentile(int drawn)
    {
        var position = (drawn - 1) * part;
        var rank = (int)position;
        return AtRank(rank) is { } low && AtRank(Math.Min(rank + 1, drawn - 1)) is { } high
            ? (low == high ? low : low + ((high - low) * (position - rank)))
            : null;
    }

    /// <summary>The draw with so many before it. One that has overflowed into NaN counts as infinite.</summary>
    private double? AtRank(int rank)
    {
        var inside = count.Inside;
        var index = rank - count.Below - count.AtFrom;
        return rank < count.Below ? null
            : index < 0 ? From
            : index < inside.Length ? Select(inside, index)
            : index < inside.Length + count.AtTo || double.IsPositiveInfinity(To) ? To
            : null;
    }

    // Quickselect, with a partition that has no branch to mispredict.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Select(Span<double> values, int index)
    {
        while (true)
        {
            var pivot = values[values.Length / 2];
            var smaller = MoveToFront(values, pivot);
            if (index < smaller)
            {
                values = values[..smaller];
                continue;
            }

            // Only when the pivot is the least are its equals split off, which makes sure of progress among ties.
            if (smaller == 0 && index < (smaller = MoveToFront(values, Math.BitIncrement(pivot))))
            {
                return pivot;
            }

            values = values[smaller..];
            index -= smaller;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int MoveToFront(Span<double> values, double under)
    {
        var moved = 0;
        for (var i = 0; i < values.Length; i++)
        {
            var value = values[i];
            values[i] = values[moved];
            values[moved] = value;
            moved += value < under ? 1 : 0;
        }

        return moved;
    }
}
