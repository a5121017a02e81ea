using System.Globalization;
using Inventory.Estimation;
using Inventory.Tiers.Factors;
using Inventory.Tiers.Plants;
using Inventory.Tracing;

namespace Inventory.Tiers;

/// <summary>
/// Equations 5 and 6: what the plants report, and an estimate for the production that no report covers.
/// </summary>
internal sealed class Tier3Estimator : IEmissionEstimator
{
    /// <summary>The Tier 1 default may stand for the remainder only above this coverage.</summary>
    private const double CoverageForTier1 = 0.9;

    public string Name => "tier-3";

    public Tier Tier => Tier.Three;

    public Estimate? Estimate(EstimationContext context)
    {
        if (BlackCarbon.FollowsPM25(context))
        {
            return BlackCarbon.Estimate(context, Tier);
        }

        var rates = new Rates(context);
        var coverage = Coverage.Of(context, new PlantFigures(context, rates));
        if (coverage.Parts.Count == 0)
        {
            return null;
        }

        var sum = new CellSum(context);
        coverage.Parts.ForEach(sum.Add);
        if (coverage.IsWholeIndustry)
        {
            return sum.ToEstimate("5", "The listed plants are the whole industry, and each has a figure of its own.");
        }

        if (coverage.Remainder.Count == 0)
        {
            return sum.ToEstimate("5", "The plants' own figures cover all production.");
        }

        var covered = Together(coverage.Parts.Select(part => part.Production), "production of the plants that report");
        var implied = new Lazy<Term>(() =>
            (
                Together(coverage.Parts.Select(part => part.Emission), "emission of the plants that report") / covered
            ).Named("implied factor", context.Pollutant.FactorUnit, "6")
        );
        var choice = context.Settings.Tier3.Remainder;
        var share = covered.ToMass().Grams / (context.Activity.Production ?? covered).ToMass().Grams;
        var percent = $"{Math.Min(Math.Round(share * 100, 1), 99.9).ToString(CultureInfo.InvariantCulture)} %";
        if (choice == Remainder.Tier1 && share <= CoverageForTier1 + 1e-12)
        {
            context.Refuse(
                new InputError(
                    context.Settings.Source,
                    null,
                    $"remainder = \"tier1\" needs reports that cover more than 90 % of production, "
                        + $"but those of {context.Pollutant} cover {percent} in {context.Year}. "
                        + "Set remainder to \"auto\" or \"implied\"."
                )
            );
        }

        var tookImplied = 0;
        foreach (var stratum in coverage.Remainder)
        {
            if (choice == Remainder.Implied || (choice == Remainder.Auto && !rates.TechnologyHasFactor(stratum)))
            {
                sum.Add(stratum, implied.Value, Basis.ImpliedFactor, "5");
                tookImplied++;
            }
            else
            {
                sum.Add(stratum, choice == Remainder.Tier1 ? rates.Tier1(context.Pollutant) : rates.For(stratum), "5");
            }
        }

        var how =
            choice == Remainder.Tier1 ? "the Tier 1 default"
            : tookImplied == coverage.Remainder.Count ? "their implied factor"
            : tookImplied == 0 ? "its technologies' factors"
            : "its technologies' factors, and the plants' implied factor where there is none";
        return sum.ToEstimate(
            "5",
            $"The plants' own figures cover {percent} of production. "
                + $"The remainder takes {how}{(choice == Remainder.Implied ? ", as the settings ask" : "")}."
        );
    }

    private static Term Together(IEnumerable<Term?> terms, string label)
    {
        List<Term> all = [.. terms.OfType<Term>()];
        return all is [var only] ? only : Term.Sum(all).Named(label);
    }
}
