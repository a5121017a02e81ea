namespace Inventory.Bat;

/// <summary>Puts samples together by threes, in the order of their times and never that of their rows.</summary>
internal static class SampleSets
{
    public const int Size = 3;

    /// <summary>A longer pause between two samples ends a campaign.</summary>
    private const int CampaignDays = 7;

    public static IEnumerable<Tally> Form(IEnumerable<Tally> samples)
    {
        var days = samples.GroupBy(sample => sample.First).OrderBy(day => day.Key).Select(day => day.ToList()).ToList();
        var open = new List<Tally>();
        for (var i = 0; i < days.Count; i++)
        {
            // Samples left over from one campaign must not shift the sets of the next. But campaigns of a single sample
            // have no sets to shift, and so are put together.
            var startsCampaign = HasPauseBefore(i) && !(IsLoneSample(i - 1) && IsLoneSample(i));
            var hasWholeSets = days[i].Count % Size == 0;
            if (open.Count > 0 && (startsCampaign || hasWholeSets))
            {
                yield return Close();
            }

            // Samples that share a time have no order, so they stay together.
            foreach (var moment in days[i].GroupBy(sample => sample.Time).OrderBy(moment => moment.Key))
            {
                open.AddRange(moment);
                if (open.Count >= Size)
                {
                    yield return Close();
                }
            }
        }

        if (open.Count > 0)
        {
            yield return Close();
        }

        bool HasPauseBefore(int day)
        {
            var isAtAnEnd = day <= 0 || day >= days.Count;
            return isAtAnEnd || days[day][0].First.DayNumber - days[day - 1][0].First.DayNumber > CampaignDays;
        }

        bool IsLoneSample(int day) =>
            day >= 0 && days[day].Count == 1 && HasPauseBefore(day) && HasPauseBefore(day + 1);

        Tally Close()
        {
            var set = Tally.Of(open);
            open.Clear();
            return set;
        }
    }
}
