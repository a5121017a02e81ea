using System.Runtime.InteropServices;

namespace Inventory.Bat;

/// <summary>Adds up the time and the mass of one pollutant at one stack over a year. Times are in minutes.</summary>
internal sealed class YearSums
{
    private readonly double[] byStatus = new double[Enum.GetValues<MeasurementStatus>().Length];

    // These are of the values that have both a concentration and a flow.
    private double validMinutes;
    private double validMilligrams;
    private double changeOverMinutes;
    private double changeOverMilligrams;

    /// <summary>The time from the first to the last row.</summary>
    public YearSpan Span { get; private set; }

    /// <summary>The sums of each year in which a series has values that stand for a length of time.</summary>
    /// <param name="series">The values.</param>
    /// <param name="flow">The stack's flow for the values that have none of their own, or null.</param>
    public static SortedDictionary<int, YearSums> Of(Series series, FlowRows? flow)
    {
        var years = new SortedDictionary<int, YearSums>();
        foreach (var day in series.Days())
        {
            // A day's average says nothing new beside the values that it is made of.
            var hasContinuous = day.Values.Exists(value => value.Kind.IsContinuous);
            day.Values.RemoveAll(value => hasContinuous ? !value.Kind.IsContinuous : value.Kind.Minutes == 0);
            if (day.Values.Count == 0)
            {
                continue;
            }

            var span = SpanOf(day);
            if (!years.TryGetValue(day.Date.Year, out var sums))
            {
                sums = new YearSums { Span = span };
                years.Add(day.Date.Year, sums);
            }

            sums.Span = sums.Span.With(span);
            sums.Add(day, flow);
        }

        return years;
    }

    /// <summary>The year's times and load.</summary>
    /// <param name="name">The stack and the pollutant.</param>
    /// <param name="span">The time from the first to the last row of any pollutant at the stack.</param>
    public StackYear Close(SeriesName name, YearSpan span)
    {
        var times = Enum.GetValues<MeasurementStatus>().ToDictionary(status => status, status => byStatus[(int)status]);
        return new StackYear(name, span, times) { Load = validMinutes > 0 ? LoadOver(name, span) : null };
    }

    private static YearSpan SpanOf(DayValues day)
    {
        var first = day.Values[0];
        var last = day.Values[^1];
        if (!last.Kind.IsContinuous || last.Start is not { } lastStart)
        {
            return new YearSpan(day.Date, 0, day.Date, Clock.Day);
        }

        return new YearSpan(day.Date, first.Start ?? 0, day.Date, lastStart + last.Kind.Minutes);
    }

    /// <summary>What each of a day's values counts for. It is under 1 where times repeat, so that none counts twice.</summary>
    private static double ShareOf(DayValues day)
    {
        var cover = new DayCover(day.Date);
        foreach (ref readonly var value in CollectionsMarshal.AsSpan(day.Values))
        {
            cover.Add(value.Kind.IsContinuous ? value.Start : 0, value.Kind.Minutes);
        }

        return cover.HasRepeats ? (double)Math.Min(cover.Covered, Clock.Day) / cover.Total : 1;
    }

    private void Add(DayValues day, FlowRows? flow)
    {
        var share = ShareOf(day);
        foreach (ref readonly var value in CollectionsMarshal.AsSpan(day.Values))
        {
            var minutes = value.Kind.Minutes * share;
            if (value.Kind is not { Status: MeasurementStatus.Valid, IsMissing: true })
            {
                byStatus[(int)value.Kind.Status] += minutes;
            }

            if (!value.Kind.IsMissing && (value.Flow ?? flow?.During(day.Date, value)) is { } nm3PerHour)
            {
                AddMass(value.Kind.Status, minutes, value.Milligrams * nm3PerHour * minutes / Clock.Hour);
            }
        }
    }

    private void AddMass(MeasurementStatus status, double minutes, double milligrams)
    {
        if (status == MeasurementStatus.Valid)
        {
            validMinutes += minutes;
            validMilligrams += milligrams;
        }
        else if (status is MeasurementStatus.StartUp or MeasurementStatus.ShutDown)
        {
            changeOverMinutes += minutes;
            changeOverMilligrams += milligrams;
        }
    }

    private StackLoad LoadOver(SeriesName name, YearSpan span)
    {
        var measured = validMinutes + changeOverMinutes;
        var filled = Math.Max(Math.Round(span.Minutes - byStatus[(int)MeasurementStatus.Off] - measured, digits: 3), 0);
        var milligrams = validMilligrams + changeOverMilligrams + (filled * validMilligrams / validMinutes);

        return new StackLoad(name, span.First.Year)
        {
            Amount = Mass.From(milligrams, Unit.Milligram),
            Hours = TimeSpan.FromSeconds(Math.Round((measured + filled) * 60)),
            FilledHours = TimeSpan.FromSeconds(Math.Round(filled * 60)),
            IsPartOfYear = !span.IsWholeYear,
        };
    }
}
