using Inventory.Compilation;
using Inventory.Review;
using Inventory.Text;
using OneOf;

namespace Inventory.Bat;

/// <summary>
/// Stack measurements compared with the emission levels associated with the best available techniques (BAT).
/// The levels guide permits; a permit's own limits are what binds a plant.
/// </summary>
public sealed record BatAssessment
{
    private BatAssessment(BatLevels levels, IReadOnlyList<StackSummary> stacks) =>
        (Levels, Stacks, Periods) = (levels, stacks, [.. stacks.SelectMany(stack => stack.Periods)]);

    /// <summary>The levels that were used.</summary>
    public BatLevels Levels { get; }

    /// <summary>Every day and sampling period, by plant, stack, process, pollutant and date.</summary>
    public IReadOnlyList<BatPeriod> Periods { get; }

    /// <summary>What a permit officer should know, warnings first.</summary>
    public IReadOnlyList<Finding> Findings { get; internal init; } = [];

    /// <summary>Whether any period is above its level.</summary>
    public bool IsExceeded => Periods.Any(period => period.Verdict == Verdict.Above);

    /// <summary>One summary for each pollutant at each stack, in the order of <see cref="Periods"/>.</summary>
    internal IReadOnlyList<StackSummary> Stacks { get; }

    /// <summary>The levels and the counts of periods, in one sentence.</summary>
    internal string Outcome =>
        $"Against {(Levels == BatLevels.Eu2016 ? "Decision (EU) 2016/1032" : "the Guidebook's Tables 4.1 and 4.2")}: "
        + $"{Prose.Count(Stacks.Sum(stack => stack.Assessed), "period")} assessed, "
        + $"{Numbers.Readable(Stacks.Sum(stack => stack.Above), Numbers.FileDigits)} above the level, "
        + $"{Numbers.Readable(Stacks.Sum(stack => stack.NotAssessed), Numbers.FileDigits)} not assessed.";

    /// <summary>
    /// Averages measurements and compares them with a set of levels. They are read once, in any order,
    /// and hourly and half-hourly values are not kept.
    /// </summary>
    public static OneOf<BatAssessment, InputErrors> Of(
        IEnumerable<Measurement> measurements,
        BatLevels levels = BatLevels.Eu2016
    )
    {
        ArgumentNullException.ThrowIfNull(measurements);
        return Enum.IsDefined(levels)
            ? Of(measurements, levels, [], new Diagnostics())
            : throw new ArgumentOutOfRangeException(nameof(levels));
    }

    /// <summary>
    /// The same, with a project's <paramref name="plants"/> to give the technology where neither a row nor its process
    /// does, and with what a reader adds to <paramref name="diagnostics"/> while the measurements are read.
    /// </summary>
    internal static OneOf<BatAssessment, InputErrors> Of(
        IEnumerable<Measurement> measurements,
        BatLevels levels,
        IReadOnlyList<FacilityRecord> plants,
        Diagnostics diagnostics
    )
    {
        var index = new SeriesIndex(diagnostics, (facility, year) => TechnologyOf(plants, facility, year));
        foreach (var measurement in measurements)
        {
            index.Add(measurement);
        }

        if (diagnostics.Errors.Count > 0)
        {
            return diagnostics.ToErrors();
        }

        var all = index.All.ToList();
        diagnostics.AddRange(BatFindings.OfNames(all));
        var stacks = new List<StackSummary>();
        foreach (var stack in all.GroupBy(series => series.StackKey))
        {
            var averaged = stack.Select(series => (Series: series, Averages: series.Averages())).ToList();
            var metals = new StackMetals(averaged);
            stacks.AddRange(averaged.Select(its => Assess(its.Series, its.Averages, levels, metals, diagnostics)));
        }

        return new BatAssessment(levels, stacks)
        {
            Findings = FindingList.Finish(diagnostics.Findings, new ReviewSettings(), Work.Stacks),
        };
    }

    private static StackSummary Assess(
        Series series,
        List<Tally> averages,
        BatLevels levels,
        StackMetals metals,
        Diagnostics diagnostics
    )
    {
        var findings = new BatFindings(series);
        var summary = new StackSummary(averages.ConvertAll(new Judge(series, levels, metals, findings).Assess));
        foreach (
            var day in averages
                .Where(values => values.IsDaily)
                .GroupBy(values => values.First)
                .Where(day => day.Count() > 1)
        )
        {
            findings.Repeated(day.First(), "more than one daily average for the same day, each of them assessed");
        }

        diagnostics.AddRange(findings.All());
        return summary;
    }

    private static string? TechnologyOf(IReadOnlyList<FacilityRecord> plants, string facility, int year)
    {
        var rows = plants.Where(plant => plant.Facility.Equals(facility, StringComparison.OrdinalIgnoreCase)).ToList();
        var nearest = rows.Count == 0 ? 0 : rows.Min(plant => Math.Abs(plant.Year - year));
        return
            rows.Where(plant => Math.Abs(plant.Year - year) == nearest)
                .Select(plant => Technologies.Id(plant.Technology))
                .Distinct()
                .ToList()
                is [var only]
            ? only
            : null;
    }
}
