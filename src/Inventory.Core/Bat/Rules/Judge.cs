using Inventory.Compilation;
using Inventory.Text;

namespace Inventory.Bat;

/// <summary>Gives each average of one series its verdict and the basis for it.</summary>
internal sealed class Judge(SeriesName series, BatLevels set, StackMetals metals, BatFindings findings)
{
    private readonly List<BatLevel> levels =
    [
        .. BatLevel.All.Where(level =>
            level.Set == set && level.Pollutant == series.Pollutant && level.Covers(series.Process)
        ),
    ];

    // A year of days has only a few different bases.
    private readonly HashSet<string> bases = [];

    /// <summary>The verdicts on a series that has at least one average. The findings go to the log.</summary>
    public static StackSummary Assess(AveragedSeries averaged, BatLevels set, StackMetals metals, Diagnostics log)
    {
        var findings = new BatFindings(averaged.Name);
        var periods = averaged.Averages.ConvertAll(new Judge(averaged.Name, set, metals, findings).Assess);

        var days = averaged.Averages.Where(average => average.IsDaily).GroupBy(average => average.First);
        foreach (var day in days.Where(day => day.Skip(1).Any()))
        {
            findings.RepeatedDay(day.First());
        }

        log.AddRange(findings.All());
        return new StackSummary(periods);
    }

    private BatPeriod Assess(Average average)
    {
        var technology = average.Mean.Technology;
        if (levels.Find(level => level.Technology is null || level.Technology == technology) is not { } level)
        {
            return WithoutLevel(average);
        }

        var stated = level.ConditionNotes.Where(note => note.IsAmong(average.Mean.AnyConditions)).ToList();
        var holding = stated.FindAll(note => note.IsAmong(average.Mean.AllConditions));
        if (holding.Exists(note => note is ExclusionNote))
        {
            return Unassessed(average, $"{level.Source} does not cover gas that is sent to the acid plant");
        }

        var moved = holding.OfType<UpperEndNote>().FirstOrDefault();
        var upper = moved?.Upper ?? level.Upper.MilligramsPerNm3;
        var above = Tolerance.Above(average.Mean.Milligrams, upper);
        var aboveOnlyByLimit = above && !Tolerance.Above(average.Mean.Least, upper);
        if (Obstacle(level, average, aboveOnlyByLimit) is { } obstacle)
        {
            findings.Unassessed(average, obstacle, above);
            return Unassessed(average, obstacle);
        }

        var scope = level.Technology is null ? "" : $", {level.Technology} production";
        List<string> basis = [$"{level.Source}{scope}, {Describe(average)}"];
        if (moved is not null)
        {
            basis.Add($"upper end {Numbers.Format(upper)} with {moved.Condition}");
        }

        foreach (var partial in stated.Except(holding))
        {
            basis.Add($"{partial.Condition} is not applied, since only some values state it");
            findings.PartialCondition(average);
        }

        var lower = level.Lower?.MilligramsPerNm3;
        if (metals.Over(level, average.First) is [_, ..] over)
        {
            basis.Add($"expected near the lower end, with {Prose.List(over.Select(metal => metal.ToString()))}");
            var middle = (lower.GetValueOrDefault() + upper) / 2;
            if (Tolerance.Above(average.Mean.Milligrams, middle))
            {
                findings.NotNearLowerEnd(average, level, over);
            }
        }

        var period = new BatPeriod(series, average)
        {
            Level = level.Source,
            Lower = level.Lower,
            Upper = Concentration.FromMilligramsPerNm3(upper),
            Verdict = VerdictOn(average.Mean.Milligrams, lower, upper),
            Basis = Shared(string.Join("; ", basis)),
        };
        findings.Assessed(average, period);
        return period;
    }

    private static Verdict VerdictOn(double mean, double? lower, double upper)
    {
        if (Tolerance.Above(mean, upper))
        {
            return Verdict.Above;
        }

        return lower is { } end && Tolerance.Above(end, mean) ? Verdict.Below : Verdict.Within;
    }

    /// <summary>Why the values cannot be compared with the level, or null if they can.</summary>
    private string? Obstacle(BatLevel level, Average average, bool aboveOnlyByLimit)
    {
        if (!level.Takes(average.IsDaily))
        {
            return average.IsDaily
                ? $"{level.Source} is a sampling-period average, and this is a daily one (averaging must be "
                    + "period or sample)"
                : $"{level.Source} is a daily average, and this is a sampling period (averaging must be daily, "
                    + "hourly or half-hourly)";
        }

        if (average.IsIncomplete)
        {
            return $"{level.Source} needs the mean of three samples, "
                + $"and the set has {average.Mean.Count} (a finished mean takes the averaging period)";
        }

        return aboveOnlyByLimit ? $"the detection limit is too high to tell whether {level.Source} is met" : null;
    }

    private BatPeriod WithoutLevel(Average average)
    {
        var pollutant = series.Pollutant;
        var process = series.Process;
        if (!BatNames.Pollutants.Contains(pollutant))
        {
            var servesFootnotes = set == BatLevels.Eu2016 && StackMetals.IsNamedByNote(pollutant);
            var use = servesFootnotes ? "; it serves the footnotes on dust at this stack" : "";
            return Unassessed(average, $"no BAT level for {pollutant}{use}");
        }

        var dependsOnTechnology = levels.Count > 0 || process.Of(Technologies.Primary) != process;
        if (average.Mean.Technology is null && dependsOnTechnology)
        {
            var level = levels.Count > 0 ? levels[0].Source : "the BAT level";
            var reason = $"{level} depends on the technology (it must be primary or secondary)";
            findings.Unassessed(average, reason, mayBeAbove: true);
            return Unassessed(average, reason);
        }

        var none =
            levels.Count > 0
                ? $"{levels[0].Source} covers {levels[0].Technology} production only"
                : $"no BAT level for {pollutant} from {process.Id}";
        if (process.IsKnown)
        {
            findings.Unassessed(average, none, mayBeAbove: false);
        }

        return Unassessed(average, none);
    }

    private BatPeriod Unassessed(Average average, string reason) => new(series, average) { Basis = Shared(reason) };

    /// <summary>The one copy of a basis that all periods with that basis share.</summary>
    private string Shared(string basis)
    {
        if (bases.TryGetValue(basis, out var known))
        {
            return known;
        }

        bases.Add(basis);
        return basis;
    }

    private string Describe(Average average)
    {
        var what = average.Averaging switch
        {
            Averaging.Daily => "daily average",
            Averaging.Period => "sampling-period average",
            Averaging.Sample when average.Last == average.First => $"sampling-period average of {Counted("sample")}",
            Averaging.Sample => $"sampling-period average of {Counted("sample")} up to {average.Last:O}",
            _ => $"daily average of {ValuesOfDay(average)}",
        };

        if (average.Uncertainty is { } uncertainty)
        {
            var unit = BatUnits.Of(series.Pollutant);
            var value = Concentration.FromMilligramsPerNm3(average.Mean.Milligrams).In(unit);
            what += $" ({Numbers.Format(value, digits: 4)} ± {Numbers.Format(uncertainty.In(unit), digits: 4)})";
        }
        if (average.IsShortDay)
        {
            what += " (too few for a full day)";
        }

        if (average.Mean.UnderLimit > 0)
        {
            what +=
                $"; {Prose.Count(average.Mean.UnderLimit, "value")} under the detection limit, counted as the limit";
        }

        return what;

        string Counted(string noun) => Prose.Count(average.Mean.Count, noun);
    }

    private static string ValuesOfDay(Average day) =>
        day.ValueMinutes switch
        {
            Clock.Hour => Prose.Count(day.Mean.Count, "hourly value"),
            Clock.HalfHour or null => Prose.Count(day.Mean.Count, "half-hourly value"),
            < Clock.HalfHour => $"{Prose.Count(day.Mean.Count, "half-hour")} of {day.ValueMinutes}-minute values",
            _ => $"{Prose.Count(day.Mean.Count, "value")} of {day.ValueMinutes} minutes",
        };
}
