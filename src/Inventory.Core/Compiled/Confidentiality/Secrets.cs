using Inventory.Estimation;
using Inventory.Tracing;

namespace Inventory.Confidentiality;

/// <summary>The years of a project that have confidential production, and the inputs that stand for it.</summary>
internal sealed class Secrets
{
    // With fewer confidential plants than this, one of them can work out the other from their sum.
    private const int Crowd = 3;

    private readonly HashSet<(Scenario? Scenario, int Year)> marked;

    /// <summary>The technologies of each year's confidential national rows. Null is the total.</summary>
    private readonly ILookup<(Scenario? Scenario, int Year), string?> national;

    /// <summary>
    /// The years whose national figure, less the open plants, is that of one or two confidential ones.
    /// </summary>
    private readonly HashSet<(Scenario? Scenario, int Year)> exposed;

    /// <summary>The figures of the confidential rows.</summary>
    private readonly List<Mass?> typed;

    public Secrets(Project project, IEnumerable<YearActivity> historical)
    {
        typed =
        [
            .. project.Production.Where(row => row.Confidential).Select(row => row.Production),
            .. project.Facilities.Where(row => row.Confidential).Select(row => row.Production),
        ];
        national = project
            .Production.Where(row => row.Confidential)
            .ToLookup(row => (row.Scenario, row.Year), row => row.Technology);
        marked =
        [
            .. national.Select(rows => rows.Key),
            .. project.Facilities.Where(row => row.Confidential).Select(row => (default(Scenario?), row.Year)),
        ];
        exposed =
        [
            .. historical
                .Where(year => IsExposed(year, project.Settings.Tier3.Complete))
                .Select(year => (default(Scenario?), year.Year)),
        ];
    }

    public static Secrets None { get; } = new(new Project(), []);

    public bool IsEmpty => marked.Count == 0;

    /// <summary>
    /// The calendar years that have a confidential row, or that one of <paramref name="years"/> <see cref="Touches"/>.
    /// </summary>
    public HashSet<int> AbridgedYears(IEnumerable<CompiledYear> years) =>
        [.. marked.Select(its => its.Year), .. years.Where(Touches).Select(year => year.Year)];

    /// <summary>The confidential figures, with the totals, remainders and throughputs that lead to them.</summary>
    public IEnumerable<Mass> Figures(IEnumerable<CompiledYear> years) =>
        typed.OfType<Mass>().Concat(years.Where(Touches).SelectMany(DerivedFigures)).Distinct();

    /// <summary>
    /// Whether a year's national production is confidential, or follows from or leads to a figure that is.
    /// </summary>
    public bool WithholdsTotal(CompiledYear year) =>
        national.Contains((year.Scenario, year.Year))
        || exposed.Contains((year.Scenario, year.Year))
        || (
            year.Activity.Production is { } total
            && new InputSearch(input => IsSecret(input, year.Scenario)).Reaches(total)
        );

    /// <summary>Whether a year has a confidential row, or calculates with production of a year that has one.</summary>
    public bool Touches(CompiledYear year)
    {
        var search = new InputSearch(input => input.Confidential || IsProductionOf(marked, input, year.Scenario));
        var terms = year
            .Cells.SelectMany(cell => cell.Parts.Select(part => part.Emission).Append(cell.Trace))
            .Append(year.Activity.Production);
        return !IsEmpty && (marked.Contains((year.Scenario, year.Year)) || terms.OfType<Term>().Any(search.Reaches));
    }

    /// <summary>Whether an input is a confidential figure, or as good as one.</summary>
    public bool IsSecret(Input input, Scenario? scenario) =>
        input.Confidential || IsProductionOf(exposed, input, scenario);

    /// <summary>
    /// The open figures that lead to a confidential one: the plants' that add up to a confidential national row, and
    /// where one or two confidential plants make all of a technology, the other technologies' that a published total is
    /// made up with.
    /// </summary>
    public HashSet<Input> StandIns(CompiledYear year)
    {
        var (strata, secret) = (year.Activity.Strata, national[(year.Scenario, year.Year)].ToList());
        var isRemainder =
            !WithholdsTotal(year)
            && strata
                .GroupBy(stratum => stratum.Technology)
                .Any(lines => AreFew(year.Activity, lines, isComplete: false));
        return
        [
            .. strata
                .Where(stratum =>
                    isRemainder
                    || (stratum.Facility is not null && (secret.Contains(null) || secret.Contains(stratum.Technology)))
                )
                .SelectMany(stratum => new Derivation(stratum.Production).Inputs)
                .OfType<Input>(),
        ];
    }

    private IEnumerable<Mass> DerivedFigures(CompiledYear year)
    {
        var activity = year.Activity;
        var lines = activity
            .Strata.Select(stratum => stratum.Production)
            .Concat(activity.Plants.Select(plant => plant.Production))
            .Where(line => line is { IsConfidential: true });
        var throughputs = activity
            .Plants.Where(plant => plant.Rows.Any(row => row.Confidential))
            .SelectMany(plant => plant.ProcessSteps.Select(step => step.Model.Value))
            .OfType<ThroughputModel>();
        return lines
            .Append(WithholdsTotal(year) ? activity.Production : null)
            .OfType<Term>()
            .Select(term => term.ToMass())
            .Concat(throughputs.Select(model => model.Throughput));
    }

    private static bool IsProductionOf(HashSet<(Scenario?, int)> years, Input input, Scenario? scenario) =>
        input is { Kind: InputKind.Production, Year: { } year } && years.Contains((scenario, year));

    private static bool IsExposed(YearActivity year, bool isComplete) =>
        year.Production is not null && AreFew(year, year.Strata, isComplete);

    // Whether the listed plants make all of these lines, and only one or two of them are confidential.
    private static bool AreFew(YearActivity year, IEnumerable<Stratum> lines, bool isComplete)
    {
        var makers = lines.ToLookup(line => line.Facility, line => line.Production.Base);
        return year.Plants.Count(plant =>
                plant.Rows.Any(row => row.Confidential) && (plant.Production is null || makers.Contains(plant.Id))
            )
                is > 0
                    and < Crowd
            && (
                isComplete
                || !Tolerance.Above(makers[null].Sum(), NationalYear.Rounding * makers.Sum(made => made.Sum()))
            );
    }
}
