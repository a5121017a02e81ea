using Inventory.Text;

namespace Inventory.Bat;

/// <summary>Gives each average of one series its verdict and the basis for it.</summary>
internal sealed class Judge(Series series, BatLevels set, StackMetals metals, BatFindings findings)
{
    private readonly List<BatLevel> levels =
    [
        .. BatLevel.All.Where(level =>
            level.Set == set && level.Pollutant == series.Pollutant && level.Covers(series.Process)
        ),
    ];

    // A year of days has only a few different bases.
    private readonly HashSet<string> bases = [];

    public BatPeriod Assess(Tally values)
    {
        var technology = values.Technology;
        if (levels.Find(level => level.Technology is null || level.Technology == technology) is not { } level)
        {
            return WithoutLevel(values);
        }

        var stated = level.ConditionNotes.Where(note => note.IsAmong(values.AnyConditions)).ToList();
        var holding = stated.FindAll(note => note.IsAmong(values.AllConditions));
        if (holding.Exists(note => note is ExclusionNote))
        {
            return Unassessed(values, $"{level.Source} does not cover gas that is sent to the acid plant");
        }

        var moved = holding.OfType<UpperEndNote>().FirstOrDefault();
        var upper = moved?.Upper ?? level.Upper.MilligramsPerNm3;
        var above = Tolerance.Above(values.Mean, upper);
        var aboveOnlyByLimit = above && !Tolerance.Above(values.LeastMean, upper);
        if (Obstacle(level, values, aboveOnlyByLimit) is { } obstacle)
        {
            findings.Unassessed(values, obstacle, above);
            return Unassessed(values, obstacle);
        }

        var scope = level.Technology is null ? "" : $", {level.Technology} production";
        List<string> basis = [$"{level.Source}{scope}, {Describe(values)}"];
        if (moved is not null)
        {
            basis.Add($"upper end {Numbers.Format(upper)} with {moved.Condition}");
        }

        foreach (var partial in stated.Except(holding))
        {
            basis.Add($"{partial.Condition} is not applied, since only some values state it");
            findings.PartialCondition(values);
        }

        var lower = level.Lower?.MilligramsPerNm3;
        if (metals.Over(level, values.First) is [_, ..] over)
        {
            basis.Add($"expected near the lower end, with {Prose.List(over.Select(metal => metal.ToString()))}");
            var middle = (lower.GetValueOrDefault() + upper) / 2;
            if (Tolerance.Above(values.Mean, middle))
            {
                findings.NotNearLowerEnd(values, level, over);
            }
        }

        var period = new BatPeriod(series, values)
        {
            Level = level.Source,
            Lower = level.Lower,
            Upper = Concentration.FromMilligramsPerNm3(upper),
            Verdict = VerdictOn(values.Mean, lower, upper),
            Basis = Shared(string.Join("; ", basis)),
        };
        findings.Assessed(values, period);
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
    private string? Obstacle(BatLevel level, Tally values, bool aboveOnlyByLimit)
    {
        if (!level.Takes(values.IsDaily))
        {
            return values.IsDaily
                ? $"{level.Source} is a sampling-period average, and this is a daily one (averaging must be "
                    + "period or sample)"
                : $"{level.Source} is a daily average, and this is a sampling period (averaging must be daily, "
                    + "hourly or half-hourly)";
        }

        if (series.IsIncomplete(values))
        {
            return $"{level.Source} needs the mean of three samples, "
                + $"and the set has {values.Count} (a finished mean takes the averaging period)";
        }

        return aboveOnlyByLimit ? $"the detection limit is too high to tell whether {level.Source} is met" : null;
    }

    private BatPeriod WithoutLevel(Tally values)
    {
        var pollutant = series.Pollutant;
        var process = series.Process;
        if (!BatNames.Pollutants.Contains(pollutant))
        {
            var servesFootnotes = set == BatLevels.Eu2016 && StackMetals.IsNamedByNote(pollutant);
            var use = servesFootnotes ? "; it serves the footnotes on dust at this stack" : "";
            return Unassessed(values, $"no BAT level for {pollutant}{use}");
        }

        var dependsOnTechnology = levels.Count > 0 || process.Of(Technologies.Primary) != process;
        if (values.Technology is null && dependsOnTechnology)
        {
            var level = levels.Count > 0 ? levels[0].Source : "the BAT level";
            var reason = $"{level} depends on the technology (it must be primary or secondary)";
            findings.Unassessed(values, reason, mayBeAbove: true);
            return Unassessed(values, reason);
        }

        var none =
            levels.Count > 0
                ? $"{levels[0].Source} covers {levels[0].Technology} production only"
                : $"no BAT level for {pollutant} from {process.Id}";
        if (process.IsKnown)
        {
            findings.Unassessed(values, none, mayBeAbove: false);
        }

        return Unassessed(values, none);
    }

    private BatPeriod Unassessed(Tally values, string reason) => new(series, values) { Basis = Shared(reason) };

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

    private static string Describe(Tally values)
    {
        var what = values.Averaging switch
        {
            Averaging.Daily => "daily average",
            Averaging.Period => "sampling-period average",
            Averaging.Sample when values.Last == values.First => $"sampling-period average of {Counted("sample")}",
            Averaging.Sample => $"sampling-period average of {Counted("sample")} up to {values.Last:O}",
            Averaging.Hourly => $"daily average of {Counted("hourly value")}",
            _ => $"daily average of {Counted("half-hourly value")}",
        };
        if (values.IsShortDay)
        {
            what += " (too few for a full day)";
        }

        if (values.UnderLimit > 0)
        {
            what += $"; {Prose.Count(values.UnderLimit, "value")} under the detection limit, counted as the limit";
        }

        return what;

        string Counted(string noun) => Prose.Count(values.Count, noun);
    }
}
