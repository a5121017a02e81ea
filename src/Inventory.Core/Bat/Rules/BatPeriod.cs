namespace Inventory.Bat;

/// <summary>Where an average lies against its level.</summary>
public enum Verdict
{
    /// <summary>No level applies, or the values do not allow a comparison.</summary>
    NotAssessed,

    /// <summary>Under the lower end.</summary>
    Below,

    /// <summary>In the range, both ends included.</summary>
    Within,

    /// <summary>Over the upper end: the level is exceeded.</summary>
    Above,
}

/// <summary>One day or one sampling period of one pollutant at one stack, with its verdict.</summary>
public sealed record BatPeriod
{
    internal BatPeriod(SeriesName series, Average average)
    {
        Series = series;
        Date = average.First;
        Value = Concentration.FromMilligramsPerNm3(average.Mean.Milligrams);
        Uncertainty = average.Uncertainty;
        HasTooFewValues = average.IsShortDay;
        Peak = average.Peak is { } peak ? Concentration.FromMilligramsPerNm3(peak) : null;
        IsDaily = average.IsDaily;
    }

    /// <summary>The plant.</summary>
    public string Facility => Series.Facility;

    /// <summary>The stack, or an empty text where none was named.</summary>
    public string Stack => Series.Stack;

    /// <summary>The id of the process.</summary>
    public string Process => Series.Process.Id;

    /// <summary>What was measured, under the Decision's name: <c>dust</c>, <c>SO2</c> and so on.</summary>
    public string Pollutant => Series.Pollutant;

    /// <summary>The day, or the first day of a sampling period.</summary>
    public DateOnly Date { get; }

    /// <summary>The average.</summary>
    public Concentration Value { get; }

    /// <summary>The uncertainty that the laboratory states, or null. It changes no verdict.</summary>
    public Concentration? Uncertainty { get; }

    /// <summary>The lower end of the level, where it was assessed and the level has one.</summary>
    public Concentration? Lower { get; internal init; }

    /// <summary>The upper end of the level after its footnotes, where it was assessed.</summary>
    public Concentration? Upper { get; internal init; }

    /// <summary>Where the average lies.</summary>
    public Verdict Verdict { get; internal init; }

    /// <summary>The BAT number, the averaging and the footnotes behind the verdict, or why there is none.</summary>
    public string Basis { get; internal init; } = "";

    /// <summary>Whether this is a day whose hourly or half-hourly values cover less than 18 hours.</summary>
    public bool HasTooFewValues { get; }

    /// <summary>The unit in which its level is published, and outputs show it.</summary>
    internal Unit Unit => BatUnits.Of(Pollutant);

    /// <summary>The level that it was compared with, such as "BAT 39".</summary>
    internal string? Level { get; init; }

    internal SeriesName Series { get; }

    /// <summary>The highest of the day's half-hours or longer values, where it is made of such.</summary>
    internal Concentration? Peak { get; }

    /// <summary>Whether it is a day, and not a sampling period.</summary>
    internal bool IsDaily { get; }
}
