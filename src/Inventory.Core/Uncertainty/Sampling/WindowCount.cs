using System.Runtime.CompilerServices;

namespace Inventory.Uncertainty.Sampling;

/// <summary>
/// Draws set against a window. Those on its ends are only counted, so that a million zeros take no room.
/// </summary>
internal sealed class WindowCount
{
    private double[] inside = [];
    private int insideCount;

    public int Below { get; set; }

    public int AtFrom { get; private set; }

    public int AtTo { get; private set; }

    /// <summary>The draws strictly inside the window, in no order.</summary>
    public Span<double> Inside => inside.AsSpan(0, insideCount);

    /// <summary>Takes note of a draw if it is in the window.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Keep(double draw, double from, double to)
    {
        // Both comparisons are always made, which saves a branch that is hard to predict.
        if ((draw >= from) & (draw <= to))
        {
            if (draw == from)
            {
                AtFrom++;
            }
            else if (draw == to)
            {
                AtTo++;
            }
            else
            {
                if (insideCount == inside.Length)
                {
                    Reserve(insideCount + (insideCount / 2) + 64);
                }

                inside[insideCount++] = draw;
            }
        }
    }

    /// <summary>Moves another count of the same window into this one.</summary>
    public void Absorb(WindowCount other)
    {
        Reserve(insideCount + other.insideCount);
        other.Inside.CopyTo(inside.AsSpan(insideCount));
        insideCount += other.insideCount;
        Below += other.Below;
        AtFrom += other.AtFrom;
        AtTo += other.AtTo;
        other.Clear();
    }

    /// <summary>Counts again for a window that lies within the old one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Shrink(double oldFrom, double oldTo, double from, double to)
    {
        var atOldFrom = AtFrom;
        var atOldTo = AtTo;
        var kept = Inside;
        AtFrom = 0;
        AtTo = 0;
        insideCount = 0;
        CountOldEnd(oldFrom, atOldFrom, from, to);
        CountOldEnd(oldTo, atOldTo, from, to);
        foreach (var draw in kept)
        {
            Below += draw < from ? 1 : 0;
            Keep(draw, from, to);
        }
    }

    /// <summary>Counts the draws on an end of the old window, which cannot lie strictly inside the new one.</summary>
    private void CountOldEnd(double end, int draws, double from, double to)
    {
        if (end < from)
        {
            Below += draws;
        }
        else if (end == from)
        {
            AtFrom += draws;
        }
        else if (end == to)
        {
            AtTo += draws;
        }
    }

    private void Clear()
    {
        insideCount = 0;
        Below = 0;
        AtFrom = 0;
        AtTo = 0;
    }

    private void Reserve(int length)
    {
        if (length > inside.Length)
        {
            Array.Resize(ref inside, length);
        }
    }
}
