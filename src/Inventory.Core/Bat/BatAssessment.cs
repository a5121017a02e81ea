using Inventory.Compilation;
using Inventory.Review;
using Inventory.Text;
using OneOf;

namespace Inventory.Bat;

/// <summary>
/// Stack measurements compared with the emission levels associated with the best available techniques (BAT).
/// The levels guide permits; a permit's own limits are what binds a plant.
/// </summary>
/// <example>
/// <code>
/// var dust = Concentration.FromMilligramsPerNm3(6.2);
/// Measurement[] measurements = [new("North", "anode-furnace", "dust", new DateOnly(2024, 3, 5), dust)];
/// BatAssessment.Of(measurements).Switch(
///     assessment => Console.WriteLine(assessment.Periods[0].Verdict), // Above
///     errors => Console.Error.WriteLine(errors));
/// </code>
/// </example>
public sealed record BatAssessment
{
    private BatAssessment(BatLevels levels, IReadOnlyList<StackSummary> stacks)
    {
        Levels = levels;
        Stacks = stacks;
        Periods = [.. stacks.SelectMany(stack => stack.Periods)];
    }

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
        $"Against {Publication}: "
        + $"{Prose.Count(Stacks.Sum(stack => stack.Assessed), "period")} assessed, "
        + $"{Numbers.Readable(Stacks.Sum(stack => stack.Above), Numbers.FileDigits)} above the level, "
        + $"{Numbers.Readable(Stacks.Sum(stack => stack.NotAssessed), Numbers.FileDigits)} not assessed.";

    private string Publication =>
        Levels == BatLevels.Eu2016 ? "Decision (EU) 2016/1032" : "the Guidebook's Tables 4.1 and 4.2";

    /// <summary>
    /// Averages measurements and compares them with a set of levels. They are read once, in any order,
    /// and hourly and half-hourly values are not kept.
    /// </summary>
    /// <param name="measurements">The values of any number of plants and stacks.</param>
    /// <param name="levels">The set of levels. The default is the Decision's.</param>
    /// <returns>The assessment, or errors for the rows that cannot be used, such as a negative concentration.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="measurements"/> is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="levels"/> is not a member of its enum.</exception>
    public static OneOf<BatAssessment, InputErrors> Of(
        IEnumerable<Measurement> measurements,
        BatLevels levels = BatLevels.Eu2016
    )
    {
        ArgumentNullException.ThrowIfNull(measurements);
        if (!Enum.IsDefined(levels))
        {
            throw new ArgumentOutOfRangeException(nameof(levels));
        }

        return Of(measurements, levels, [], new Diagnostics());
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
            var averaged = stack.Select(series => new AveragedSeries(series, series.Averages())).ToList();
            var metals = new StackMetals(averaged);
            stacks.AddRange(averaged.Select(series => Assess(series, levels, metals, diagnostics)));
        }

        return new BatAssessment(levels, stacks)
        {
            Findings = FindingList.Finish(diagnostics.Findings, new ReviewSettings(), Work.Stacks),
        };
    }

    private static StackSummary Assess(
        AveragedSeries averaged,
        BatLevels levels,
        StackMetals metals,
        Diagnostics diagnostics
    )
    {
        var findings = new BatFindings(averaged.Series);
        var judge = new Judge(averaged.Series, levels, metals, findings);
        var summary = new StackSummary(averaged.Averages.ConvertAll(judge.Assess));
        var days = averaged.Averages.Where(values => values.IsDaily).GroupBy(values => values.First);
        foreach (var day in days.Where(day => day.Count() > 1))
        {
            findings.RepeatedDay(day.First());
        }

        diagnostics.AddRange(findings.All());
        return summary;
    }

    /// <summary>
    /// A plant's technology in the nearest year that has rows for it, or null unless it has exactly one.
    /// </summary>
    private static string? TechnologyOf(IReadOnlyList<FacilityRecord> plants, string facility, int year)
    {
        var rows = plants.Where(plant => plant.Facility.Equals(facility, StringComparison.OrdinalIgnoreCase)).ToList();
        if (rows.Count == 0)
        {
            return null;
        }

        int YearsAway(FacilityRecord plant) => Math.Abs(plant.Year - year);
        var nearest = rows.Min(YearsAway);
        var technologies = rows.Where(plant => YearsAway(plant) == nearest)
            .Select(plant => Technologies.Id(plant.Technology))
            .Distinct()
            .ToList();
        return technologies is [var only] ? only : null;
    }
}
