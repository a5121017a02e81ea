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
    private readonly IReadOnlyList<Lazy<List<StackYear>>> years;

    private BatAssessment(
        BatLevels levels,
        IReadOnlyList<StackSummary> stacks,
        IReadOnlyList<Lazy<List<StackYear>>> years
    )
    {
        this.years = years;
        Levels = levels;
        Stacks = stacks;
        Periods = [.. stacks.SelectMany(stack => stack.Periods)];
    }

    /// <summary>The levels that were used.</summary>
    public BatLevels Levels { get; }

    /// <summary>Every day and sampling period, by plant, stack, process, pollutant and date.</summary>
    public IReadOnlyList<BatPeriod> Periods { get; }

    /// <summary>The verdict on each limit of the permits, by stack, pollutant and year. There are none without permits.</summary>
    public IReadOnlyList<PermitResult> Permits { get; private init; } = [];

    /// <summary>The yearly load of each pollutant at each stack that has a flow.</summary>
    public IReadOnlyList<StackLoad> Loads { get; private init; } = [];

    /// <summary>What a permit officer should know, warnings first.</summary>
    public IReadOnlyList<Finding> Findings { get; internal init; } = [];

    /// <summary>Whether any period is above its level.</summary>
    public bool IsExceeded => Periods.Any(period => period.Verdict == Verdict.Above);

    /// <summary>Whether any limit of the permits is exceeded.</summary>
    public bool IsPermitExceeded => Permits.Any(result => result.Verdict == PermitVerdict.Exceeded);

    /// <summary>The times and the load of each pollutant at each stack, year by year.</summary>
    internal IEnumerable<StackYear> Years => years.SelectMany(stack => stack.Value);

    internal bool IsEmpty => Periods.Count + Permits.Count == 0;

    /// <summary>One summary for each pollutant at each stack, in the order of <see cref="Periods"/>.</summary>
    internal IReadOnlyList<StackSummary> Stacks { get; }

    /// <summary>The levels and the counts of periods, in one sentence.</summary>
    internal string Outcome =>
        $"Against {Publication}: "
        + $"{Prose.Count(Stacks.Sum(stack => stack.Assessed), "period")} assessed, "
        + $"{Numbers.Readable(Stacks.Sum(stack => stack.Above), Numbers.FileDigits)} above the level, "
        + $"{Numbers.Readable(Stacks.Sum(stack => stack.NotAssessed), Numbers.FileDigits)} not assessed.";

    /// <summary>The counts of the permits' verdicts, in one sentence.</summary>
    internal string PermitOutcome =>
        $"Against the permits: {Prose.Count(CountOf(PermitVerdict.Met), "limit")} met, "
        + $"{CountOf(PermitVerdict.Exceeded)} exceeded, {CountOf(PermitVerdict.NotAssessed)} not assessed.";

    private string Publication =>
        Levels == BatLevels.Eu2016 ? "Decision (EU) 2016/1032" : "the Guidebook's Tables 4.1 and 4.2";

    /// <summary>
    /// Averages measurements and compares them with a set of levels. They are read once, in any order.
    /// </summary>
    /// <param name="measurements">The values of any number of plants and stacks.</param>
    /// <param name="levels">The set of levels. The default is the Decision's.</param>
    /// <returns>The assessment, or errors for the rows that cannot be used, such as a negative concentration.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="measurements"/> is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="levels"/> is not a member of its enum.</exception>
    public static OneOf<BatAssessment, InputErrors> Of(
        IEnumerable<Measurement> measurements,
        BatLevels levels = BatLevels.Eu2016
    ) => Of(measurements, permits: [], levels);

    /// <summary>The same, and each limit of some permits gets its verdict too.</summary>
    /// <param name="measurements">The values of any number of plants and stacks.</param>
    /// <param name="permits">The limits.</param>
    /// <param name="levels">The set of levels. The default is the Decision's.</param>
    /// <returns>The assessment, or errors for the rows that cannot be used and the limits that contradict each other.</returns>
    /// <exception cref="ArgumentNullException">An argument is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="levels"/> is not a member of its enum.</exception>
    public static OneOf<BatAssessment, InputErrors> Of(
        IEnumerable<Measurement> measurements,
        IEnumerable<Permit> permits,
        BatLevels levels = BatLevels.Eu2016
    )
    {
        ArgumentNullException.ThrowIfNull(measurements);
        ArgumentNullException.ThrowIfNull(permits);
        if (!Enum.IsDefined(levels))
        {
            throw new ArgumentOutOfRangeException(nameof(levels));
        }

        var log = new Diagnostics();
        var index = new SeriesIndex(plants: [], log);
        foreach (var measurement in measurements)
        {
            index.Add(measurement);
        }

        return Of(index, [.. permits], levels, log) is { } assessment ? assessment : log.ToErrors();
    }

    /// <summary>
    /// Takes the values through their steps: valid averages, then the rules of the levels and of the permits, and the
    /// loads. The assessment carries the log's findings. It is null where the log has errors.
    /// </summary>
    internal static BatAssessment? Of(
        SeriesIndex index,
        IReadOnlyList<Permit> permits,
        BatLevels levels,
        Diagnostics log
    )
    {
        PermitRules.Check(permits, log);
        var stacks = index
            .All.GroupBy(series => series.Name.StackKey)
            .Select(stack => PollutantsOf(stack, log))
            .ToList();
        var results = new PermitCheck([.. stacks.SelectMany(stack => stack)], log).Of(permits);
        if (log.Errors.Count > 0)
        {
            return null;
        }

        var summaries = stacks.SelectMany(stack => Assess(stack, levels, log)).ToList();
        log.AddRange(ValueFindings.OfNames(summaries.ConvertAll(summary => summary.Worst.Series), permits));
        // A stack with only valid values and no flow has no load and no remark, so its times can wait until they are shown.
        var years = stacks.ConvertAll(stack => new Lazy<List<StackYear>>(() => StackYears.Of(stack)));
        var telling = years
            .Where((_, i) => StackYears.HasFlowOrStatus(stacks[i]))
            .SelectMany(stack => stack.Value)
            .ToList();
        log.AddRange(telling.SelectMany(StackYears.FindingsOf));
        return new BatAssessment(levels, summaries, years)
        {
            Loads = [.. telling.Select(year => year.Load).OfType<StackLoad>()],
            Permits = results,
            Findings = FindingList.Finish(log.Findings, new ReviewSettings(), Work.Stacks),
        };
    }

    private static List<StackPollutant> PollutantsOf(IEnumerable<Series> stack, Diagnostics log)
    {
        log.AddRange(stack.SelectMany(ValueFindings.Of));
        var flow = stack.Where(series => series.IsFlow).ToList() is [_, ..] flows ? Series.Joined(flows) : null;
        var averaged = stack.Where(series => !series.IsFlow).Select(series => new AveragedSeries(series)).ToList();
        log.AddRange(averaged.SelectMany(ValueFindings.OfHalfHours));

        return
        [
            .. averaged.GroupBy(series => series.Name.Pollutant, (_, parts) => new StackPollutant([.. parts], flow)),
        ];
    }

    private static List<StackSummary> Assess(List<StackPollutant> stack, BatLevels levels, Diagnostics log)
    {
        var withAverages = stack
            .SelectMany(pollutant => pollutant.Parts)
            .Where(series => series.Averages.Count > 0)
            .OrderBy(series => series.Name.Process.Id, StringComparer.Ordinal)
            .ThenBy(series => series.Name.Pollutant, StringComparer.Ordinal)
            .ToList();

        var metals = new StackMetals(withAverages);
        return withAverages.ConvertAll(series => Judge.Assess(series, levels, metals, log));
    }

    private int CountOf(PermitVerdict verdict) => Permits.Count(result => result.Verdict == verdict);
}
