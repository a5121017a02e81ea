using Inventory.Text;

namespace Inventory.Bat;

/// <summary>
/// Gathers what is worth saying about one series, so that a year of days gives one finding of each kind.
/// </summary>
internal sealed class BatFindings(Series series)
{
    /// <summary>
    /// The days on which each finding applies. A finding has its year, but does not yet name the series.
    /// </summary>
    private readonly Dictionary<Finding, List<DateOnly>> dates = [];

    /// <summary>Names that would leave a series unassessed without anyone noticing.</summary>
    public static IEnumerable<Finding> OfNames(IReadOnlyList<Series> all)
    {
        var processes = all.Where(one => !one.Process.IsKnown && BatNames.Pollutants.Contains(one.Pollutant))
            .Select(one => one.Process.Id);
        var pollutants = all.Select(one => one.Pollutant)
            .Distinct()
            .Where(name => BatNames.FindPollutant(name) is null);
        return [.. processes.Distinct().Select(UnknownProcess), .. pollutants.Select(UnknownPollutant)];
    }

    /// <summary>Notes an exceedance, and whatever weakens the verdict on a period.</summary>
    public void Assessed(Tally values, BatPeriod period)
    {
        if (period.Verdict == Verdict.Above)
        {
            Add(
                values,
                FindingKind.BatExceeded,
                Severity.Warning,
                "above the level",
                $"above the {Numbers.Format(period.Upper.GetValueOrDefault().In(period.Unit))} {period.Unit} "
                    + $"of {period.Level}. Compare with the permit's own limit."
            );
        }

        if (values.IsShortDay)
        {
            Add(
                values,
                FindingKind.BatFewValues,
                Severity.Note,
                "too few values in a day",
                $"the values cover less than {Tally.EnoughHours} hours of the day, "
                    + "and are averaged as they are. Check whether the plant stood still or the monitor failed."
            );
        }

        if (values.UnderLimit > 0)
        {
            Add(
                values,
                FindingKind.BatDetectionLimit,
                Severity.Note,
                "under the detection limit",
                "values under the detection limit count as the limit, so the true average is lower."
            );
        }

        if (values.HasRepeats)
        {
            Repeated(values, "more than one value for the same hour or half hour, all of them averaged");
        }

        if (values.Averaging == Averaging.Sample && values.Count > SampleSets.Size)
        {
            Add(
                values,
                FindingKind.BatSampleOrder,
                Severity.Warning,
                "samples without an order",
                "more than three samples have no times to put them in order, and are averaged together. "
                    + "Give each its time of day."
            );
        }
    }

    public void RepeatedDay(Tally values) =>
        Repeated(values, "more than one daily average for the same day, each of them assessed");

    /// <summary>Notes a period without a verdict. It is a warning if the period may be above its level.</summary>
    public void Unassessed(Tally values, string reason, bool mayBeAbove)
    {
        var severity = mayBeAbove ? Severity.Warning : Severity.Note;
        var risk = mayBeAbove ? " This may hide an exceedance." : "";
        Add(values, FindingKind.BatNotAssessed, severity, "not assessed", $"not assessed, because {reason}.{risk}");
    }

    public void PartialCondition(Tally values) =>
        Add(
            values,
            FindingKind.BatCondition,
            Severity.Warning,
            "condition on some values only",
            "only some values of a period state a condition, so its footnote is not applied. "
                + "State it on every row that it holds for."
        );

    public void NotNearLowerEnd(Tally values, BatLevel level, List<HighMetal> metals) =>
        Add(
            values,
            FindingKind.BatLowerEnd,
            Severity.Warning,
            "not near the lower end",
            $"over the middle of the range, while {level.Source} expects the lower end with "
                + $"{Prose.List(metals.Select(high => high.Metal))} this high. Check what the permit sets."
        );

    public IEnumerable<Finding> All()
    {
        foreach (var (finding, days) in dates)
        {
            yield return finding with
            {
                Message = $"{series}, {When(days)}: {finding.Message}",
                Facility = series.Facility,
                Pollutant = Pollutant.Find(series.Pollutant),
            };
        }
    }

    private static Finding UnknownProcess(string id) =>
        new(
            FindingKind.BatUnknownName,
            Severity.Warning,
            $"The process {Prose.Quote(id)} has no BAT level, so its values are not assessed."
                + Names.Suggestion(id, BatProcess.Ids)
                + $" If it is one of these, rename it: {string.Join(", ", BatProcess.Ids)}."
        )
        {
            Topic = "unknown process",
        };

    private static Finding UnknownPollutant(string name) =>
        new(
            FindingKind.BatUnknownName,
            Severity.Warning,
            $"The pollutant {Prose.Quote(name)} has no BAT level, so its values are not assessed. "
                + $"If it is {Prose.List(BatNames.Pollutants, "or")}, rename it."
        )
        {
            Topic = "unknown pollutant",
        };

    private static string When(List<DateOnly> days) =>
        days.Count == 1
            ? $"{days[0]:O}"
            : $"{Prose.Count(days.Count, "period")} ({Prose.List(days.Distinct().Select(day => $"{day:O}"), most: 3)})";

    private void Repeated(Tally values, string what) =>
        Add(
            values,
            FindingKind.BatRepeatedTime,
            Severity.Warning,
            "repeated times",
            $"{what}. Check the averaging, remove copies, or name the stacks if there are several."
        );

    private void Add(Tally values, FindingKind kind, Severity severity, string topic, string message)
    {
        var finding = new Finding(kind, severity, message) { Topic = topic, Year = values.First.Year };
        dates.TryAdd(finding, []);
        dates[finding].Add(values.First);
    }
}
