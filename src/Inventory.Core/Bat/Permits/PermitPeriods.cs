namespace Inventory.Bat;

/// <summary>One period that is held against a limit.</summary>
/// <param name="Date">Its day, or its first day with a value.</param>
/// <param name="Mean">Its valid average.</param>
/// <param name="Start">The minute of the day at which an hour or a half-hour starts.</param>
internal readonly record struct PermitPeriod(DateOnly Date, Mean Mean, int? Start = null);

/// <summary>The valid averages of one pollutant at one stack, for the periods of one limit.</summary>
internal sealed class PermitPeriods
{
    private readonly Permit permit;

    public PermitPeriods(Permit permit, IReadOnlyList<AveragedSeries> parts)
    {
        this.permit = permit;
        var averages = parts.SelectMany(part => part.Averages).Where(average => permit.HoldsOn(average.First)).ToList();
        switch (permit.Averaging)
        {
            case PermitAveraging.HalfHourly or PermitAveraging.Hourly:
                AddPartsOfDays(parts);
                NoteDaysWithoutParts(averages);
                break;
            case PermitAveraging.Daily:
                AddAsTheyAre(averages.FindAll(average => average.IsDaily));
                break;
            case PermitAveraging.Period:
                AddAsTheyAre(averages.FindAll(average => !average.IsDaily));
                break;
            case PermitAveraging.Monthly:
                AddMeans(averages.GroupBy(average => (average.First.Year, average.First.Month)));
                break;
            default:
                AddMeans(averages.GroupBy(average => average.First.Year));
                break;
        }
    }

    public List<PermitPeriod> All { get; } = [];

    /// <summary>The years that have valid values from which the limit's periods cannot be formed.</summary>
    public HashSet<int> YearsWithCoarserValues { get; } = [];

    /// <summary>The years that have a set of fewer than three samples, which is left out.</summary>
    public HashSet<int> YearsWithIncompleteSets { get; } = [];

    private void AddAsTheyAre(List<Average> averages) =>
        All.AddRange(Complete(averages).Select(average => new PermitPeriod(average.First, average.Mean)));

    // A monitor's values stand for all the time, so a laboratory's count only where the monitor has none.
    private void AddMeans(IEnumerable<IEnumerable<Average>> periods)
    {
        foreach (var period in periods)
        {
            var days = period.Where(average => average.IsDaily).ToList();
            var used = days.Count > 0 ? days : Complete([.. period]).ConvertAll(WithWeightOfOne);
            if (used.Count > 0)
            {
                All.Add(new PermitPeriod(used.Min(its => its.First), Mean.Of(used.Select(its => its.Mean))));
            }
        }

        static Average WithWeightOfOne(Average set) => set with { Mean = set.Mean with { Weight = 1 } };
    }

    private List<Average> Complete(List<Average> averages)
    {
        YearsWithIncompleteSets.UnionWith(averages.Where(set => set.IsIncomplete).Select(set => set.First.Year));
        return averages.FindAll(set => !set.IsIncomplete);
    }

    private void AddPartsOfDays(IReadOnlyList<AveragedSeries> parts)
    {
        var blocks = new Blocks();
        var length = permit.Averaging == PermitAveraging.Hourly ? Clock.Hour : Clock.HalfHour;
        foreach (var day in parts.SelectMany(part => part.Series.Days()).Where(day => permit.HoldsOn(day.Date)))
        {
            var firstOfDay = All.Count;
            foreach (var block in blocks.Of(day))
            {
                if (block.Minutes == length)
                {
                    All.Add(new PermitPeriod(day.Date, block.Mean, block.Start));
                }
                else if (block is { Minutes: Clock.HalfHour, Start: { } start })
                {
                    AddToHour(new PermitPeriod(day.Date, block.Mean, start - (start % Clock.Hour)), firstOfDay);
                }
                else
                {
                    YearsWithCoarserValues.Add(day.Date.Year);
                }
            }
        }
    }

    // An hour with one valid half-hour counts too, so that a fault of the monitor hides no high value.
    private void AddToHour(PermitPeriod half, int firstOfDay)
    {
        if (All.Count > firstOfDay && All[^1].Start == half.Start)
        {
            All[^1] = half with { Mean = All[^1].Mean.With(half.Mean) };
        }
        else
        {
            All.Add(half);
        }
    }

    private void NoteDaysWithoutParts(List<Average> averages)
    {
        var days = averages.Where(average => average.Averaging == Averaging.Daily).Select(average => average.First);
        YearsWithCoarserValues.UnionWith(days.Except(All.Select(period => period.Date)).Select(day => day.Year));
    }
}
