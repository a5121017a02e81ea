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

        var stated = level
            .Notes.Where(note => note.Effect != "lower-end" && (values.AnyConditions & BatNames.Bit(note.When)) != 0)
            .ToList();
        var holding = stated.FindAll(note => (values.AllConditions & BatNames.Bit(note.When)) != 0);
        if (holding.Exists(note => note.Effect == "excluded"))
        {
            return Unassessed(values, $"{level.Source} does not cover gas that is sent to the acid plant");
        }

        var moved = holding.Find(note => note.Effect == "upper");
        var upper = moved?.Value ?? level.Upper.MilligramsPerNm3;
        var above = Tolerance.Above(values.Mean, upper);
        if (Obstacle(level, values, above && !Tolerance.Above(values.LeastMean, upper)) is { } obstacle)
        {
            findings.Unassessed(values, obstacle, above);
            return Unassessed(values, obstacle);
        }

        List<string> basis =
        [
            $"{level.Source}{(level.Technology is null ? "" : $", {level.Technology} production")}, {Describe(values)}",
        ];
        if (moved is not null)
        {
            basis.Add($"upper end {Numbers.Format(upper)} with {moved.When}");
        }

        foreach (var partial in stated.Except(holding))
        {
            basis.Add($"{partial.When} is not applied, since only some values state it");
            findings.PartialCondition(values);
        }

        var lower = level.Lower?.MilligramsPerNm3;
        if (metals.Over(level, values.First) is [_, ..] over)
        {
            basis.Add($"expected near the lower end, with {Prose.List(over)}");
            findings.ExpectedLow(
                values,
                level,
                over,
                Tolerance.Above(values.Mean, (lower.GetValueOrDefault() + upper) / 2)
            );
        }

        var period = new BatPeriod(series, values)
        {
            Level = level.Source,
            Lower = level.Lower,
            Upper = Concentration.FromMilligramsPerNm3(upper),
            Verdict =
                above ? Verdict.Above
                : lower is { } end && Tolerance.Above(end, values.Mean) ? Verdict.Below
                : Verdict.Within,
            Basis = Shared(string.Join("; ", basis)),
        };
        findings.Assessed(values, period);
        return period;
    }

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
        var (pollutant, process) = (series.Pollutant, series.Process);
        if (!BatNames.Pollutants.Contains(pollutant))
        {
            return Unassessed(
                values,
                "no BAT level for "
                    + $"{pollutant}{(set == BatLevels.Eu2016 && StackMetals.IsNamedByNote(pollutant) ? "; it serves the footnotes on dust at this stack" : "")}"
            );
        }

        if (values.Technology is null && (levels.Count > 0 || process.Of(Technologies.Primary) != process))
        {
            var reason =
                $"{(levels.Count > 0 ? levels[0].Source : "the BAT level")} depends on the technology (it must "
                + "be primary or secondary)";
            findings.Unassessed(values, reason, above: true);
            return Unassessed(values, reason);
        }

        var none =
            levels.Count > 0
                ? $"{levels[0].Source} covers {levels[0].Technology} production only"
                : $"no BAT level for {pollutant} from {process.Id}";
        if (process.IsKnown)
        {
            findings.Unassessed(values, none, above: false);
        }

        return Unassessed(values, none);
    }

    private BatPeriod Unassessed(Tally values, string reason) => new(series, values) { Basis = Shared(reason) };

    private string Shared(string basis) => bases.Add(basis) || !bases.TryGetValue(basis, out var known) ? basis : known;

    private static string Describe(Tally values)
    {
        var what = values.Averaging switch
        {
            Averaging.Daily => "daily average",
            Averaging.Period => "sampling-period average",
            Averaging.Sample => "sampling-period average of "
                + $"{Prose.Count(values.Count, "sample")}{(values.Last == values.First ? "" : $" up to {values.Last:O}")}",
            _ => "daily average of "
                + $"{Prose.Count(values.Count, values.Averaging == Averaging.Hourly ? "hourly value" : "half-hourly value")}",
        };
        return what
            + (values.IsShortDay ? " (too few for a full day)" : "")
            + (
                values.UnderLimit > 0
                    ? $"; {Prose.Count(values.UnderLimit, "value")} under the detection limit, counted as the limit"
                    : ""
            );
    }
}
