using Inventory.Estimation;
using Inventory.Text;
using Inventory.Tracing;
using OneOf;

namespace Inventory;

/// <summary>One pollutant in one year: a number or a notation key, with the reason for it.</summary>
public sealed class Cell
{
    /// <summary>The <see cref="Estimator"/> of a cell that is scaled to the plant reports of later years.</summary>
    internal const string SplicingEstimator = "overlap-splice";

    internal Cell(int year, Pollutant pollutant, Estimate estimate, string? estimator)
    {
        Year = year;
        Pollutant = pollutant;
        Tier = estimate.Tier;
        Reason = estimate.Reason;
        Estimator = estimator;
        Parts = estimate.Parts;
        Remainder = estimate.Remainder;
        Value = estimate.Result.MapT0(term => term.ToMass());
        Trace = estimate.Result.Match<Term?>(AsLastStep, _ => null);
    }

    /// <summary>A cell's emission, with less said about how it came to be.</summary>
    internal Cell(Cell whole, string reason, Term? trace, IReadOnlyList<Contribution> parts)
    {
        Year = whole.Year;
        Pollutant = whole.Pollutant;
        Tier = whole.Tier;
        Estimator = whole.Estimator;
        Value = whole.Value;
        Reason = reason;
        Trace = trace;
        Parts = parts;
    }

    /// <summary>The calendar year.</summary>
    public int Year { get; }

    /// <summary>The pollutant.</summary>
    public Pollutant Pollutant { get; }

    /// <summary>The emission, or the key that stands in its place.</summary>
    public OneOf<Mass, NotationKey> Value { get; }

    /// <summary>The emission, or null where the cell holds a key.</summary>
    public Mass? Emission => Value.Amount;

    /// <summary>The notation key, or null where the cell holds an emission.</summary>
    public NotationKey? Key => Value.Key;

    /// <summary>The highest tier that contributes, or null for a key.</summary>
    public Tier? Tier { get; }

    /// <summary>The name of the estimator that answered, or null where the decision tree needed none.</summary>
    public string? Estimator { get; }

    /// <summary>Why the decision tree took this method or key.</summary>
    public string Reason { get; internal set; }

    /// <summary>
    /// The calculation, or null for a key. Where a public inventory withholds it, this is the bare result.
    /// </summary>
    public Term? Trace { get; }

    /// <summary>The emission by plant and technology, where the estimator gives it.</summary>
    public IReadOnlyList<Contribution> Parts { get; }

    /// <summary>
    /// The rule by which the production that no report covers was estimated. It is null where the cell has no such
    /// remainder, and where a public inventory withholds the derivation.
    /// </summary>
    public Remainder? Remainder { get; internal init; }

    /// <summary>Whether the country's own key for all technologies has decided the cell.</summary>
    internal bool IsOwnKey { get; init; }

    /// <summary>Whether it is IE because the plants' reports are allocated to other categories.</summary>
    internal bool IsAllocatedElsewhere { get; init; }

    internal bool IsSpliced => Estimator == SplicingEstimator;

    /// <summary>The derivation as text that a reviewer can redo on a calculator.</summary>
    public string Explain()
    {
        var heading = $"{this}\n{Reason}\n";
        return Trace is null ? heading : heading + DerivationText.Of(Trace, Year);
    }

    /// <summary>"SOx 2020: 0.3 kt (Tier 1)".</summary>
    public override string ToString() =>
        $"{Pollutant} {Year}: "
        + Value.Match(
            mass => $"{Numbers.Format(mass.In(Pollutant.Unit))} {Pollutant.Unit} (Tier {(int?)Tier})",
            key => key.ToString()
        );

    /// <summary>
    /// A derivation ends in a step that has a label, and the unit in which the pollutant is reported.
    /// </summary>
    private Term AsLastStep(Term emission)
    {
        var isLastStep = emission is Operation { Label: not null } && emission.Unit == Pollutant.Unit;
        return isLastStep ? emission : emission.Named(Pollutant.Id, Pollutant.Unit);
    }
}
