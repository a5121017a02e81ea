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

    /// <summary>Draws the window in around the place where the draws so far put the percentile.</summary>
    public void Narrow(int drawn)
    {
        // The number of draws below the percentile is binomial.
        var expectedRank = drawn * part;
        var reach = margin * (Math.Sqrt(expectedRank * (1 - part)) + 1);
        var lowRank = expectedRank - reach;
        var highRank = expectedRank + reach;
        var from = lowRank < 0 ? From : AtRank((int)lowRank) ?? From;
        var to = highRank >= drawn ? To : AtRank((int)highRank) ?? To;
        count.Shrink(From, To, from, to);
        From = from;
        To = to;
    }

    /// <summary>
    /// The percentile, interpolated between the two nearest draws, or null if the window has missed it.
    /// </summary>
    public double? Percentile(int drawn)
    {
        var position = (drawn - 1) * part;
        var rank = (int)position;
        if (AtRank(rank) is not { } low || AtRank(Math.Min(rank + 1, drawn - 1)) is not { } high)
        {
            return null;
        }

        // Interpolating between two infinite draws would give NaN.
        return low == high ? low : low + ((high - low) * (position - rank));
    }

    /// <summary>
    /// The draw that has <paramref name="rank"/> draws before it, or null if it lies outside the window. A draw that
    /// has overflowed into NaN counts as infinite.
    /// </summary>
    private double? AtRank(int rank)
    {
        if (rank < count.Below)
        {
            return null;
        }

        var inside = count.Inside;
        var index = rank - count.Below - count.AtFrom;
        if (index < 0)
        {
            return From;
        }

        if (index < inside.Length)
        {
            return Select(inside, index);
        }

        var isAtUpperEnd = index < inside.Length + count.AtTo || double.IsPositiveInfinity(To);
        return isAtUpperEnd ? To : null;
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
            if (smaller == 0)
            {
                smaller = MoveToFront(values, Math.BitIncrement(pivot));
                if (index < smaller)
                {
                    return pivot;
                }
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
