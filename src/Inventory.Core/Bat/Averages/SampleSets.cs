namespace Inventory.Bat;

/// <summary>Puts samples together by threes, in the order of their times and numbers and never that of their rows.</summary>
internal sealed class SampleSets
{
    public const int Size = 3;

    /// <summary>A longer pause between two samples ends a campaign.</summary>
    private const int CampaignDays = 7;

    private readonly List<List<Average>> days;
    private readonly List<Average> open = [];
    private readonly List<Average> sets = [];

    private SampleSets(IEnumerable<Average> samples) =>
        days = [.. samples.GroupBy(sample => sample.First).OrderBy(day => day.Key).Select(WithTellingNumbers)];

    /// <summary>The sampling periods that single samples make up, earliest first.</summary>
    public static List<Average> Form(IEnumerable<Average> samples)
    {
        var forming = new SampleSets(samples);
        for (var day = 0; day < forming.days.Count; day++)
        {
            forming.AddDay(day);
        }

        forming.Close();
        return forming.sets;
    }

    // Where a day without times has two samples of one number, the numbers do not say which belong together.
    private static List<Average> WithTellingNumbers(IEnumerable<Average> day)
    {
        var areTelling = day.CountBy(sample => (sample.Second, sample.Sample)).All(moment => moment.Value == 1);
        return [.. day.Select(sample => areTelling ? sample : sample with { Sample = null })];
    }

    private void AddDay(int day)
    {
        if (StartsSet(day))
        {
            Close();
        }

        // Samples that share a time and have no numbers have no order, so they stay together.
        foreach (var moment in days[day].GroupBy(sample => (sample.Second, sample.Sample)).OrderBy(its => its.Key))
        {
            var numbersStartAgain = open.Count > 0 && moment.Key.Sample <= open[^1].Sample;
            if (numbersStartAgain)
            {
                Close();
            }

            open.AddRange(moment);
            if (open.Count >= Size)
            {
                Close();
            }
        }
    }

    // Samples left over from one campaign must not shift the sets of the next. But campaigns of a single sample have
    // no sets to shift, and so are put together.
    private bool StartsSet(int day)
    {
        var startsCampaign = HasPauseBefore(day) && !(IsLoneSample(day - 1) && IsLoneSample(day));
        var hasWholeSets = days[day].Count % Size == 0;
        return startsCampaign || hasWholeSets;
    }

    private bool HasPauseBefore(int day)
    {
        var isAtAnEnd = day <= 0 || day >= days.Count;
        return isAtAnEnd || days[day][0].First.DayNumber - days[day - 1][0].First.DayNumber > CampaignDays;
    }

    private bool IsLoneSample(int day) =>
        day >= 0 && days[day].Count == 1 && HasPauseBefore(day) && HasPauseBefore(day + 1);

    private void Close()
    {
        if (open.Count == 0)
        {
            return;
        }

        sets.Add(
            new Average(Averaging.Sample, open[0].First, Mean.Of(open.Select(sample => sample.Mean)))
            {
                Last = open[^1].First,
                Second = open[0].Second,
                IsIncomplete = open.Count < Size,
                Uncertainty = UncertaintyOfSet(),
            }
        );
        open.Clear();
    }

    // Most of a laboratory's uncertainty is the same in each sample, so averaging is not taken to lessen it.
    private Concentration? UncertaintyOfSet()
    {
        var stated = open.Select(sample => sample.Uncertainty?.MilligramsPerNm3).Order().Average();
        return stated is { } mean ? Concentration.FromMilligramsPerNm3(mean) : null;
    }
}
