using Inventory.Text;

namespace Inventory.Bat;

/// <summary>
/// Gathers what is worth saying about one series, so that a year of days gives one finding of each kind.
/// </summary>
internal sealed class BatFindings(Series series)
{
    private readonly Dictionary<(Finding Kind, int Year), List<DateOnly>> dates = [];

    /// <summary>Names that would leave a series unassessed without anyone noticing.</summary>
    public static IEnumerable<Finding> OfNames(IReadOnlyList<Series> all) =>
        [
            .. all.Where(its => !its.Process.IsKnown && BatNames.Pollutants.Contains(its.Pollutant))
                .Select(its => its.Process.Id)
                .Distinct()
                .Select(id =>
                    Kind(
                        FindingKind.BatUnknownName,
                        Severity.Warning,
                        "unknown process",
                        $"The process {Prose.Quote(id)} has no BAT level, "
                            + $"so its values are not assessed.{Names.Suggestion(id, BatProcess.Ids)} If it is one "
                            + $"of these, rename it: {string.Join(", ", BatProcess.Ids)}."
                    )
                ),
            .. all.Select(its => its.Pollutant)
                .Distinct()
                .Where(name => BatNames.FindPollutant(name) is null)
                .Select(name =>
                    Kind(
                        FindingKind.BatUnknownName,
                        Severity.Warning,
                        "unknown pollutant",
                        $"The pollutant {Prose.Quote(name)} has no BAT level, so its values are not assessed. "
                            + $"If it is {Prose.List(BatNames.Pollutants, "or")}, rename it."
                    )
                ),
        ];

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

    public void Repeated(Tally values, string what) =>
        Add(
            values,
            FindingKind.BatRepeatedTime,
            Severity.Warning,
            "repeated times",
            $"{what}. Check the averaging, remove copies, or name the stacks if there are several."
        );

    /// <summary>It is a warning where the missing verdict might be <paramref name="above"/>.</summary>
    public void Unassessed(Tally values, string reason, bool above) =>
        Add(
            values,
            FindingKind.BatNotAssessed,
            above ? Severity.Warning : Severity.Note,
            "not assessed",
            $"not assessed, because {reason}.{(above ? " This may hide an exceedance." : "")}"
        );

    public void PartialCondition(Tally values) =>
        Add(
            values,
            FindingKind.BatCondition,
            Severity.Warning,
            "condition on some values only",
            "only some values of a period state a condition, so its footnote is not applied. "
                + "State it on every row that it holds for."
        );

    public void ExpectedLow(Tally values, BatLevel level, List<string> metals, bool overTheMiddle)
    {
        if (overTheMiddle)
        {
            Add(
                values,
                FindingKind.BatLowerEnd,
                Severity.Warning,
                "not near the lower end",
                $"over the middle of the range, while {level.Source} expects the lower end with "
                    + $"{Prose.List(metals.Select(metal => metal.Split(' ')[0]))} this high. "
                    + "Check what the permit sets."
            );
        }
    }

    public IEnumerable<Finding> All() =>
        dates.Select(its =>
            its.Key.Kind with
            {
                Message = $"{series}, {When(its.Value)}: {its.Key.Kind.Message}",
                Year = its.Key.Year,
                Facility = series.Facility,
                Pollutant = Pollutant.Find(series.Pollutant),
            }
        );

    private static string When(List<DateOnly> days) =>
        days.Count == 1
            ? $"{days[0]:O}"
            : $"{Prose.Count(days.Count, "period")} ({Prose.List(days.Distinct().Select(day => $"{day:O}"), most: 3)})";

    private static Finding Kind(FindingKind check, Severity severity, string topic, string message) =>
        new(check, severity, message) { Topic = topic };

    private void Add(Tally values, FindingKind check, Severity severity, string topic, string message)
    {
        var key = (Kind(check, severity, topic, message), values.First.Year);
        dates.TryAdd(key, []);
        dates[key].Add(values.First);
    }
}
