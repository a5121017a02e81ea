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
        (Below, AtFrom, AtTo, insideCount) = (
            Below + other.Below,
            AtFrom + other.AtFrom,
            AtTo + other.AtTo,
            insideCount + other.insideCount
        );
        (other.Below, other.AtFrom, other.AtTo, other.insideCount) = (0, 0, 0, 0);
    }

    /// <summary>Counts again for a window that lies within the old one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Shrink(double oldFrom, double oldTo, double from, double to)
    {
        var (atOldFrom, atOldTo, kept) = (AtFrom, AtTo, insideCount);
        Below += oldFrom < from ? atOldFrom : 0;
        AtFrom = (oldFrom == from ? atOldFrom : 0) + (oldTo == from ? atOldTo : 0);
        AtTo = oldTo == to && to != from ? atOldTo : 0;
        insideCount = 0;
        foreach (var draw in inside.AsSpan(0, kept))
        {
            Below += draw < from ? 1 : 0;
            Keep(draw, from, to);
        }
    }

    private void Reserve(int length)
    {
        if (length > inside.Length)
        {
            Array.Resize(ref inside, length);
        }
    }
}
