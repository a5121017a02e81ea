using Inventory.Bat;

namespace Inventory.Reports.Facts;

/// <summary>All that is known of one pollutant at one stack in one year.</summary>
/// <param name="Pollutant">The pollutant.</param>
/// <param name="Year">The calendar year.</param>
/// <param name="Periods">Its days and sampling periods, earliest first.</param>
/// <param name="Permits">The verdicts on its limits.</param>
/// <param name="Times">Its times and its load, or null where it has only samples.</param>
internal sealed record PollutantYear(
    string Pollutant,
    int Year,
    IReadOnlyList<BatPeriod> Periods,
    IReadOnlyList<PermitResult> Permits,
    StackYear? Times
)
{
    public Unit Unit => BatUnits.Of(Pollutant);

    public int Assessed => Periods.Count(period => period.Verdict != Verdict.NotAssessed);

    public int Above => Periods.Count(period => period.Verdict == Verdict.Above);

    /// <summary>The gravest of the permit's verdicts, or null without a permit.</summary>
    public PermitVerdict? PermitVerdict
    {
        get
        {
            PermitVerdict[] gravestFirst =
            [
                Bat.PermitVerdict.Exceeded,
                Bat.PermitVerdict.NotAssessed,
                Bat.PermitVerdict.Met,
            ];
            return Permits.MinBy(result => Array.IndexOf(gravestFirst, result.Verdict))?.Verdict;
        }
    }
}

/// <summary>All that is known of one stack.</summary>
/// <param name="Facility">The plant.</param>
/// <param name="Place">The stack, or the process where no stack was named.</param>
/// <param name="Years">Its results, by year and pollutant.</param>
internal sealed record StackRecord(string Facility, string Place, IReadOnlyList<PollutantYear> Years)
{
    /// <summary>The stacks that have measurements, by plant and name.</summary>
    public static List<StackRecord> Of(BatAssessment assessment)
    {
        var periods = assessment.Periods.ToLookup(period => Key.Of(period.Series, period.Date.Year));
        var times = assessment.Years.ToDictionary(year => Key.Of(year.Name, year.Year));
        var permits = assessment.Permits.ToLookup(result =>
            Key.Of(result.Facility, result.Stack, result.Pollutant, result.Year)
        );

        var measured = assessment
            .Years.Select(year => (year.Name, year.Year))
            .Concat(periods.Select(same => (Name: same.First().Series, same.First().Date.Year)))
            .DistinctBy(its => Key.Of(its.Name, its.Year));

        PollutantYear Gather(SeriesName name, int year)
        {
            var key = Key.Of(name, year);
            return new PollutantYear(
                name.Pollutant,
                year,
                [.. periods[key].OrderBy(period => period.Date)],
                [.. permits[key]],
                times.GetValueOrDefault(key)
            );
        }

        var stacks = new List<StackRecord>();
        foreach (var stack in measured.GroupBy(its => its.Name.StackKey))
        {
            var inOrder = stack
                .OrderBy(its => its.Year)
                .ThenBy(its => its.Name.Pollutant, StringComparer.OrdinalIgnoreCase);
            var name = stack.First().Name;
            stacks.Add(
                new StackRecord(name.Facility, name.Place, [.. inOrder.Select(its => Gather(its.Name, its.Year))])
            );
        }

        return
        [
            .. stacks
                .OrderBy(stack => stack.Facility, StringComparer.OrdinalIgnoreCase)
                .ThenBy(stack => stack.Place, StringComparer.OrdinalIgnoreCase),
        ];
    }

    private sealed record Key(string Facility, string Place, string Pollutant, int? Year)
    {
        public static Key Of(SeriesName name, int year) => Of(name.Facility, name.Place, name.Pollutant, year);

        public static Key Of(string facility, string place, string pollutant, int? year) =>
            new(facility.ToUpperInvariant(), place.ToUpperInvariant(), pollutant, year);
    }
}
