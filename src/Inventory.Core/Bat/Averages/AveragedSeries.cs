using System.Runtime.InteropServices;

namespace Inventory.Bat;

/// <summary>A series with the averages of its valid values.</summary>
internal sealed class AveragedSeries
{
    private readonly Blocks blocks = new();

    public AveragedSeries(Series series)
    {
        Series = series;
        var averages = new List<Average>();
        foreach (var day in series.Days())
        {
            AddSingles(day, averages);
            if (DailyAverage(day) is { } average)
            {
                averages.Add(average);
            }
        }

        // One long sample is enough for PCDD/F.
        var isInThrees = series.Name.Pollutant != Pollutant.PCDDF.Id;
        var samples = averages.ToLookup(average => isInThrees && average.Averaging == Averaging.Sample);
        Averages = [.. InOrder(samples[false].Concat(SampleSets.Form(samples[true])))];
    }

    public Series Series { get; }

    public SeriesName Name => Series.Name;

    /// <summary>The days and sampling periods, earliest first.</summary>
    public List<Average> Averages { get; }

    /// <summary>The days on which a half-hour was left out, because it had too few valid values.</summary>
    public List<DateOnly> WithIncompleteHalfHours { get; } = [];

    // Ties are settled by content, so that the order of the rows makes no difference.
    private static IEnumerable<Average> InOrder(IEnumerable<Average> averages) =>
        averages
            .OrderBy(average => average.First)
            .ThenBy(average => average.Second)
            .ThenBy(average => average.Averaging)
            .ThenBy(average => average.Mean.Milligrams)
            .ThenBy(average => average.Mean.UnderLimit)
            .ThenBy(average => average.Mean.AllConditions)
            .ThenBy(average => average.Mean.Technology, StringComparer.Ordinal)
            .ThenBy(average => average.Uncertainty?.MilligramsPerNm3);

    /// <summary>Adds the daily averages, sampling periods and samples that the file gives as they are.</summary>
    private static void AddSingles(DayValues day, List<Average> averages)
    {
        foreach (ref readonly var value in CollectionsMarshal.AsSpan(day.Values))
        {
            if (value.Kind is { IsValid: true, IsContinuous: false } kind)
            {
                averages.Add(
                    new Average(kind.Averaging, day.Date, Mean.Of(value, weight: Math.Max(kind.Minutes, 1)))
                    {
                        Second = value.Second,
                        Sample = kind.Sample,
                        Uncertainty = kind.Uncertainty,
                    }
                );
            }
        }
    }

    /// <summary>The average of a day's continuous values, or null where it has no valid block.</summary>
    private Average? DailyAverage(DayValues day)
    {
        var mean = default(Mean);
        var cover = new DayCover(day.Date);
        var peak = 0.0;
        foreach (ref readonly var block in CollectionsMarshal.AsSpan(blocks.Of(day)))
        {
            mean = mean.With(block.Mean);
            cover.Add(block.Start, block.Minutes);
            peak = Math.Max(peak, block.Mean.Milligrams);
        }

        if (blocks.Incomplete > 0)
        {
            WithIncompleteHalfHours.Add(day.Date);
        }

        if (mean.Count == 0)
        {
            return null;
        }

        var minutes = CommonLength(day);
        return new Average(minutes == Clock.Hour ? Averaging.Hourly : Averaging.HalfHourly, day.Date, mean)
        {
            ValueMinutes = minutes,
            Peak = peak,
            IsShortDay = cover.Covered < Average.EnoughHours * Clock.Hour,
            HasRepeats = cover.HasRepeats || (minutes < Clock.HalfHour && RepeatsShortValues(day)),
        };
    }

    /// <summary>The length of a day's valid continuous values, or null where they differ.</summary>
    private static int? CommonLength(DayValues day)
    {
        int? common = null;
        foreach (ref readonly var value in CollectionsMarshal.AsSpan(day.Values))
        {
            if (value.Kind is { IsValid: true, IsContinuous: true } kind)
            {
                common ??= kind.Minutes;
                if (common != kind.Minutes)
                {
                    return null;
                }
            }
        }

        return common;
    }

    private static bool RepeatsShortValues(DayValues day)
    {
        var cover = new DayCover(day.Date);
        foreach (var value in day.Values.Where(value => value.Kind is { IsValid: true, IsContinuous: true }))
        {
            cover.Add(value.Start ?? 0, value.Kind.Minutes);
        }

        return cover.HasRepeats;
    }
}
