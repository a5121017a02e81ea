using Inventory.Estimation;
using Inventory.Tiers.Factors;
using Inventory.Tracing;
using OneOf;

namespace Inventory.Tiers;

/// <summary>Adds up a cell's parts. A part with a key adds nothing, and is never taken for a zero.</summary>
internal sealed class CellSum(EstimationContext context)
{
    private readonly List<Contribution> parts = [];
    private readonly Dictionary<string, NotationKey> keyed = [];

    /// <summary>The highest tier that has contributed.</summary>
    public Tier Tier { get; private set; } = Tier.One;

    public void Add(Contribution plant)
    {
        parts.Add(plant);
        Tier = Tier.Three;
    }

    public void Add(Stratum stratum, Term factor, Basis basis, string equation)
    {
        var emission = (stratum.Production * factor).Named(stratum.Label, context.Pollutant.Unit, equation);
        parts.Add(new Contribution(emission, basis, stratum.Production, stratum.Facility, stratum.Technology));
    }

    public void Add(Stratum stratum, OneOf<Rate, NotationKey> factor, string equation)
    {
        if (factor.TryPickT0(out var rate, out var key))
        {
            Add(stratum, rate.Factor, Basis.Factor, equation);
            Tier = rate.Tier > Tier ? rate.Tier : Tier;
        }
        else
        {
            keyed[stratum.Technology ?? ""] = key;
        }
    }

    public Estimate ToEstimate(string equation, string reason)
    {
        var pollutant = context.Pollutant;
        var keys = keyed
            .OrderBy(pair => pair.Key, StringComparer.Ordinal)
            .Select(pair =>
                (What: pair.Key is "" ? "production of unknown technology" : $"{pair.Key} production", Key: pair.Value)
            );
        if (parts.Count == 0)
        {
            // No official rule adds keys. The one that admits most stands first in the enum.
            return Estimate.Of(
                keyed.Values.Min(),
                "No plant report is in use, and there is no factor: "
                    + $"{string.Join(", ", keys.Select(its => $"{its.Key} for {its.What}"))}."
            );
        }

        foreach (var (what, key) in keys)
        {
            var which = Tier == Tier.Three ? $"the {what} that no report covers" : what;
            context.Raise(
                new Finding(
                    "partial-coverage",
                    Severity.Note,
                    $"{pollutant} leaves out {which}, which has no factor for it ({key}). "
                        + "Say so in the inventory report, or give a factor of your own."
                )
                {
                    Topic = "part of production has no factor",
                }
            );
        }

        var total = parts is [var only]
            ? only.Emission
            : Term.Sum(parts.Select(part => part.Emission)).Named(pollutant.Id, pollutant.Unit, equation);
        return Estimate.Of(total, Tier, reason, parts);
    }
}
