using Inventory.Tracing;
using OneOf;

namespace Inventory.Estimation;

/// <summary>An estimator's answer: an emission with its calculation, or a notation key.</summary>
public sealed class Estimate
{
    private Estimate(OneOf<Term, NotationKey> result, Tier? tier, string reason, IReadOnlyList<Contribution> parts)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(reason);
        Result = result;
        Tier = tier;
        Reason = reason;
        Parts = parts;
    }

    internal OneOf<Term, NotationKey> Result { get; }

    internal Tier? Tier { get; }

    internal string Reason { get; }

    internal IReadOnlyList<Contribution> Parts { get; }

    internal Remainder? Remainder { get; private init; }

    /// <summary>An emission.</summary>
    /// <param name="emission">The calculation, whose result must be a mass.</param>
    /// <param name="tier">The highest tier that contributes.</param>
    /// <param name="reason">Why this method was used, in a sentence without production figures.</param>
    /// <param name="parts">
    /// The emission by plant and technology, if known. They must add up to it. Without them it is gridded as a whole.
    /// </param>
    /// <exception cref="ArgumentException">
    /// The result is not a mass, the parts do not add up, or the reason is blank.
    /// </exception>
    public static Estimate Of(Term emission, Tier tier, string reason, IReadOnlyList<Contribution>? parts = null)
    {
        ArgumentNullException.ThrowIfNull(emission);
        var grams = emission.ToMass().Grams;
        parts ??= [];
        if (parts.Count > 0 && !Tolerance.Same(grams, parts.Sum(part => part.Emission.ToMass().Grams)))
        {
            throw new ArgumentException("The parts do not add up to the emission.", nameof(parts));
        }

        return new Estimate(emission, tier, reason, parts);
    }

    /// <summary>A notation key.</summary>
    /// <param name="key">The key.</param>
    /// <param name="reason">Why there is no number.</param>
    /// <exception cref="ArgumentException">The reason is blank.</exception>
    public static Estimate Of(NotationKey key, string reason) => new(key, tier: null, reason, parts: []);

    /// <summary>The same estimate, marked as one in which plant figures cover only a part of production.</summary>
    /// <param name="rule">
    /// The rule by which the rest was estimated, or null where there is no rest. A recalculation in which the rule
    /// changes has the cause <c>method</c>.
    /// </param>
    public Estimate WithRemainder(Remainder? rule) => new(Result, Tier, Reason, Parts) { Remainder = rule };
}
