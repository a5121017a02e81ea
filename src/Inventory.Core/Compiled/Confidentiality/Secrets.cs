using Inventory.Estimation;
using Inventory.Tracing;

namespace Inventory.Confidentiality;

/// <summary>
/// The model of confidentiality: what a project keeps secret, and what a public output must do about it.
/// </summary>
/// <remarks>
/// <para>
/// The rule is that two projects which differ only in a secret figure, and have the same emissions, give the same
/// public bytes. Emissions are never changed. Four terms follow from it, and this class alone decides them.
/// </para>
/// <list type="number">
/// <item>
/// A figure is <b>secret</b> if its row is marked confidential. So is all production of a year in which the listed
/// plants make everything and only one or two of them are confidential, since the open figures would leave theirs.
/// </item>
/// <item>
/// A year is <b>abridged</b> if it has a confidential row, or calculates with production of a year that has one. A
/// public output leaves out how its production is divided, and all that rests on that.
/// </item>
/// <item>
/// An abridged year's national <b>total is withheld</b> too if it has a confidential national row, or if a secret
/// figure goes into the total.
/// </item>
/// <item>An open figure is <b>telling</b> if a secret one follows from it. Secret figures count as telling too.</item>
/// </list>
/// <para>
/// The other classes only apply these terms. <see cref="PublicForm"/> abridges the inventory, with
/// <see cref="PublicCells"/>, <see cref="PublicFindings"/>, and <see cref="Redaction"/> for the user's text.
/// <c>PublicRecalculations</c> and <c>PublicTraces</c> do so for the analyses. <see cref="Disclosure"/> warns where an
/// emission moves with a telling figure, which no withholding can mend. The manual lists the limits of the rule.
/// </para>
/// </remarks>
internal sealed class Secrets
{
    // With fewer confidential plants than this, one of them can work out the other from their sum.
    private const int Crowd = 3;

    private readonly List<Mass> markedFigures;
    private readonly HashSet<YearId> markedYears;

    /// <summary>The technologies of each year's confidential national rows. Null is the total.</summary>
    private readonly ILookup<YearId, string?> markedNationalRows;

    /// <summary>
    /// The years in which the listed plants make everything, and one or two of them are confidential.
    /// </summary>
    private readonly HashSet<YearId> yearsOfFewPlants;

    /// <param name="project">The rows, with their marks.</param>
    /// <param name="historical">The activity that was made of them.</param>
    public Secrets(Project project, IEnumerable<YearActivity> historical)
    {
        var national = project.Production.Where(row => row.Confidential).ToList();
        var ofPlants = project.Facilities.Where(row => row.Confidential).ToList();
        var figures = national.Select(row => row.Production).Concat(ofPlants.Select(row => row.Production));
        markedFigures = [.. figures.OfType<Mass>()];
        markedNationalRows = national.ToLookup(row => new YearId(row.Year, row.Scenario), row => row.Technology);
        markedYears = [.. markedNationalRows.Select(rows => rows.Key), .. ofPlants.Select(row => new YearId(row.Year))];

        var isComplete = project.Settings.Tier3.Complete;
        bool IsOfFewPlants(YearActivity year) =>
            year.Production is not null
            && HasFewConfidentialMakers(year, year.Strata)
            && (isComplete || AreMadeByPlants(year.Strata));
        yearsOfFewPlants = [.. historical.Where(IsOfFewPlants).Select(year => new YearId(year.Year))];
    }

    public static Secrets None { get; } = new(new Project(), []);

    /// <summary>Whether no row is confidential, so that nothing is withheld.</summary>
    public bool IsEmpty => markedYears.Count == 0;

    /// <summary>Whether a year is abridged.</summary>
    public bool Abridges(CompiledYear year)
    {
        if (IsEmpty)
        {
            return false;
        }

        var ofMarkedYear = new InputSearch(input => input.Confidential || IsProductionIn(markedYears, input, year));
        return markedYears.Contains(YearId.Of(year)) || CalculationsOf(year).Any(ofMarkedYear.Reaches);
    }

    /// <summary>
    /// The calendar years that are abridged in any scenario: those of <paramref name="years"/>, and those whose
    /// confidential rows were not compiled.
    /// </summary>
    public HashSet<int> AbridgedYears(IEnumerable<CompiledYear> years) =>
        [.. markedYears.Select(marked => marked.Year), .. years.Where(Abridges).Select(year => year.Year)];

    /// <summary>Whether a year's national total is withheld.</summary>
    public bool WithholdsTotal(CompiledYear year)
    {
        var id = YearId.Of(year);
        if (markedNationalRows.Contains(id) || yearsOfFewPlants.Contains(id))
        {
            return true;
        }

        return year.Activity.Production is { } total && new InputSearch(input => IsSecret(input, year)).Reaches(total);
    }

    /// <summary>The test of whether an input of a year's calculations is telling.</summary>
    public Func<Input, bool> TellingIn(CompiledYear year)
    {
        var inputs = TellingStrata(year).SelectMany(stratum => new Derivation(stratum.Production).Inputs).ToHashSet();
        return input => inputs.Contains(input) || IsSecret(input, year);
    }

    /// <summary>
    /// What the user's text must not quote: the marked figures, and the totals, remainders and throughputs that lead to
    /// them.
    /// </summary>
    public IEnumerable<Mass> Figures(IEnumerable<CompiledYear> years) =>
        markedFigures.Concat(years.Where(Abridges).SelectMany(DerivedFigures)).Distinct();

    private bool IsSecret(Input input, CompiledYear usedIn) =>
        input.Confidential || IsProductionIn(yearsOfFewPlants, input, usedIn);

    private IEnumerable<Stratum> TellingStrata(CompiledYear year)
    {
        // Where one or two confidential plants make all of a technology, theirs is the published total less the rest.
        var activity = year.Activity;
        var hasTechnologyOfFewPlants = activity
            .Strata.GroupBy(stratum => stratum.Technology)
            .Any(strata => HasFewConfidentialMakers(activity, strata) && AreMadeByPlants(strata));
        if (hasTechnologyOfFewPlants && !WithholdsTotal(year))
        {
            return activity.Strata;
        }

        // Open plants may add up to a confidential national row.
        var marked = markedNationalRows[YearId.Of(year)].ToList();
        bool IsInMarkedRow(Stratum stratum) => marked.Contains(null) || marked.Contains(stratum.Technology);
        return activity.Strata.Where(stratum => stratum.Facility is not null && IsInMarkedRow(stratum));
    }

    private IEnumerable<Mass> DerivedFigures(CompiledYear year)
    {
        var activity = year.Activity;
        Term?[] parts =
        [
            .. activity.Strata.Select(stratum => stratum.Production),
            .. activity.Plants.Select(plant => plant.Production),
        ];
        var terms = parts.OfType<Term>().Where(term => term.IsConfidential).ToList();
        if (activity.Production is { } total && WithholdsTotal(year))
        {
            terms.Add(total);
        }

        var steps = activity.Plants.Where(plant => plant.IsConfidential).SelectMany(plant => plant.ProcessSteps);
        var throughputs = steps.Select(step => step.Model.Value).OfType<ThroughputModel>();
        return [.. terms.Select(term => term.ToMass()), .. throughputs.Select(model => model.Throughput)];
    }

    private static IEnumerable<Term> CalculationsOf(CompiledYear year) =>
        year
            .Cells.SelectMany(cell => cell.Parts.Select(part => part.Emission).Append(cell.Trace))
            .Append(year.Activity.Production)
            .OfType<Term>();

    // An input does not know its scenario, which is that of the year that uses it.
    private static bool IsProductionIn(HashSet<YearId> years, Input input, CompiledYear usedIn) =>
        input is { Kind: InputKind.Production, Year: { } year } && years.Contains(new YearId(year, usedIn.Scenario));

    /// <summary>Whether one or two confidential plants make these strata. A plant without a figure may do so.</summary>
    private static bool HasFewConfidentialMakers(YearActivity year, IEnumerable<Stratum> strata)
    {
        var makers = strata.Select(stratum => stratum.Facility).ToHashSet();
        bool MayBeMaker(Plant plant) => plant.Production is null || makers.Contains(plant.Id);
        return year.Plants.Count(plant => plant.IsConfidential && MayBeMaker(plant)) is > 0 and < Crowd;
    }

    /// <summary>Whether the listed plants make all of these strata, but for rounding.</summary>
    private static bool AreMadeByPlants(IEnumerable<Stratum> strata)
    {
        var outside = strata.Where(stratum => stratum.Facility is null).Sum(stratum => stratum.Production.Base);
        return !NationalYear.IsBeyondRounding(outside, strata.Sum(stratum => stratum.Production.Base));
    }

    /// <summary>A historical year, or a year of one scenario.</summary>
    private readonly record struct YearId(int Year, Scenario? Scenario = null)
    {
        public static YearId Of(CompiledYear year) => new(year.Year, year.Scenario);
    }
}
