namespace Inventory.Bat;

/// <summary>What one stack emitted of one pollutant in a year, from concentration and flow: a row of <c>loads.csv</c>.</summary>
public sealed record StackLoad
{
    internal StackLoad(SeriesName name, int year)
    {
        Facility = name.Facility;
        Stack = name.Place;
        Pollutant = name.Pollutant;
        Year = year;
    }

    /// <summary>The plant.</summary>
    public string Facility { get; }

    /// <summary>The stack, or the process where no stack was named.</summary>
    public string Stack { get; }

    /// <summary>The calendar year.</summary>
    public int Year { get; }

    /// <summary>The pollutant, under the name that <see cref="BatPeriod.Pollutant"/> has.</summary>
    public string Pollutant { get; }

    /// <summary>The load, with that of start-ups, shut-downs and the filled hours.</summary>
    public Mass Amount { get; internal init; }

    /// <summary>The time from the stack's first to its last row of the year, without the time that it was off.</summary>
    public TimeSpan Hours { get; internal init; }

    /// <summary>The part of <see cref="Hours"/> that lacks a value or a flow, and takes the mean valid mass flow.</summary>
    public TimeSpan FilledHours { get; internal init; }

    /// <summary>Whether the stack's rows start after the year's first day or end before its last.</summary>
    public bool IsPartOfYear { get; internal init; }
}
