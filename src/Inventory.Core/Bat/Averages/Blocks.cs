using System.Runtime.InteropServices;

namespace Inventory.Bat;

/// <summary>A monitor's valid mean over half an hour or more.</summary>
/// <param name="Start">The minute of the day at which it starts, or null where it has no time.</param>
/// <param name="Mean">The mean, whose weight is its length in minutes.</param>
internal readonly record struct Block(int? Start, Mean Mean)
{
    public int Minutes => Mean.Weight;
}

/// <summary>Turns a day's continuous values into blocks. Values under half an hour are averaged to half-hours.</summary>
internal sealed class Blocks
{
    /// <summary>A half-hour is valid if its values cover two thirds of it.</summary>
    private const int LeastMinutes = 20;

    /// <summary>A value that is stamped 24:00 may reach into one half-hour more than the day has.</summary>
    private readonly Mean[] halfHours = new Mean[(Clock.Day / Clock.HalfHour) + 2];

    private readonly List<Block> blocks = [];

    /// <summary>How many half-hours of the latest day were left out, because they had too few valid values.</summary>
    public int Incomplete { get; private set; }

    /// <summary>The blocks of a day, earliest first. They hold until the next day is asked for.</summary>
    public List<Block> Of(DayValues day)
    {
        blocks.Clear();
        Incomplete = 0;
        var hasShortValues = false;
        foreach (ref readonly var value in CollectionsMarshal.AsSpan(day.Values))
        {
            if (value.Kind is { IsValid: true, IsContinuous: true, Minutes: >= Clock.HalfHour })
            {
                blocks.Add(new Block(value.Start, Mean.Of(value, value.Kind.Minutes)));
            }
            else if (value.Kind is { IsValid: true, IsContinuous: true })
            {
                AddToHalfHours(value);
                hasShortValues = true;
            }
        }

        if (hasShortValues)
        {
            CloseHalfHours();
        }

        return blocks;
    }

    // A spreadsheet shows midnight as a date alone, so a short value without a time starts the day.
    private void AddToHalfHours(in Value value)
    {
        var start = value.Start ?? 0;
        var index = start / Clock.HalfHour;
        var inFirst = Math.Min(value.Kind.Minutes, ((index + 1) * Clock.HalfHour) - start);
        halfHours[index] = halfHours[index].With(Mean.Of(value, inFirst));
        if (inFirst < value.Kind.Minutes)
        {
            halfHours[index + 1] = halfHours[index + 1].With(Mean.Of(value, value.Kind.Minutes - inFirst));
        }
    }

    private void CloseHalfHours()
    {
        foreach (var (index, mean) in halfHours.Index())
        {
            if (mean.Weight >= LeastMinutes)
            {
                blocks.Add(new Block(index * Clock.HalfHour, mean with { Weight = Clock.HalfHour, Count = 1 }));
            }
            else if (mean.Weight > 0)
            {
                Incomplete++;
            }
        }

        Array.Clear(halfHours);
        List<Block> inOrder = [.. blocks.OrderBy(block => block.Start)];
        blocks.Clear();
        blocks.AddRange(inOrder);
    }
}
