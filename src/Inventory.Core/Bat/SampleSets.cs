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
            // What one visit left over must not shift the sets of the next. Lone samples have no set of their own to
            // spoil.
            var newCampaign = Pause(i) && !(Lone(i - 1) && Lone(i));
            if (open.Count > 0 && (newCampaign || days[i].Count % Size == 0))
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

        bool Pause(int before) =>
            before <= 0
            || before >= days.Count
            || days[before][0].First.DayNumber - days[before - 1][0].First.DayNumber > CampaignDays;

        bool Lone(int day) => day >= 0 && days[day].Count == 1 && Pause(day) && Pause(day + 1);

        Tally Close()
        {
            var set = Tally.Of(open);
            open.Clear();
            return set;
        }
    }
}
