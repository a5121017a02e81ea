using System.Globalization;
using Inventory.Estimation;
using Inventory.Tiers.Factors;
using Inventory.Tiers.Plants;
using Inventory.Tracing;

namespace Inventory.Tiers;

/// <summary>The second term of equation 5: the emission of the production that no plant figure covers.</summary>
internal sealed class RemainderEstimate(EstimationContext context, Rates rates, Coverage coverage)
{
    /// <summary>The Tier 1 default may stand for the remainder only above this coverage.</summary>
    private const double CoverageForTier1 = 0.9;

    /// <summary>Keeps a coverage of exactly 90 % from passing through the rounding of a double.</summary>
    private const double Margin = 1e-12;

    private readonly Remainder rule = context.Settings.Tier3.Remainder;

    private Term CoveredProduction =>
        field ??= Together(coverage.Parts.Select(part => part.Production), "production of the plants that report");

    /// <summary>The plants whose figures say something of their emissions, as a zero that is counted elsewhere does not.</summary>
    private List<Contribution> Telling => field ??= WithoutThoseCountedElsewhere();

    private Term ImpliedFactor => field ??= WorkOutImpliedFactor();

    /// <summary>Adds the remainder to the plants' own figures, and gives the cell's estimate.</summary>
    public Estimate AddTo(CellSum sum)
    {
        var national = context.Activity.Production ?? CoveredProduction;
        var share = CoveredProduction.ToMass().Grams / national.ToMass().Grams;
        if (rule == Remainder.Tier1 && share <= CoverageForTier1 + Margin)
        {
            RefuseTier1(share);
        }

        foreach (var stratum in coverage.Remainder)
        {
            Add(stratum, sum);
        }

        var reason =
            $"The plants' own figures cover {Percent(share)} of production. The remainder takes {FactorsInWords()}.";
        return sum.ToEstimate(reason).WithRemainder(rule);
    }

    private void Add(Stratum stratum, CellSum sum)
    {
        if (TakesImpliedFactor(stratum))
        {
            sum.Add(stratum, ImpliedFactor, Basis.ImpliedFactor);
        }
        else if (rule == Remainder.Tier1)
        {
            sum.Add(stratum, rates.Tier1(context.Pollutant));
        }
        else
        {
            sum.Add(stratum, rates.For(stratum));
        }
    }

    private bool TakesImpliedFactor(Stratum stratum) =>
        Telling.Count > 0
        && (rule == Remainder.Implied || (rule == Remainder.Auto && !rates.TechnologyHasFactor(stratum)));

    private List<Contribution> WithoutThoseCountedElsewhere()
    {
        var elsewhere = context
            .Activity.Plants.Where(plant => plant.IsCountedElsewhere(context.Pollutant))
            .Select(plant => plant.Id)
            .ToHashSet<string?>();
        return coverage.Parts.FindAll(part => !elsewhere.Contains(part.Facility));
    }

    private Term WorkOutImpliedFactor()
    {
        var emission = Together(Telling.Select(part => part.Emission), "emission of the plants that report");
        var production =
            Telling.Count == coverage.Parts.Count
                ? CoveredProduction
                : Together(Telling.Select(part => part.Production), "production of the plants that are counted here");
        var factor = emission / production;
        return factor.Named("implied factor", context.Pollutant.FactorUnit, Equations.ImpliedFactor);
    }

    private string FactorsInWords() =>
        rule switch
        {
            Remainder.Tier1 => "the Tier 1 default",
            Remainder.Implied when Telling.Count > 0 => "their implied factor, as the settings ask",
            _ when coverage.Remainder.TrueForAll(TakesImpliedFactor) => "their implied factor",
            _ when coverage.Remainder.Exists(TakesImpliedFactor) =>
                "its technologies' factors, and the plants' implied factor where there is none",
            _ => "its technologies' factors",
        };

    private void RefuseTier1(double share) =>
        context.Refuse(
            new InputError(
                context.Settings.Source,
                null,
                "remainder = \"tier1\" needs reports that cover more than 90 % of production, "
                    + $"but those of {context.Pollutant} cover {Percent(share)} in {context.Year}. "
                    + "Set remainder to \"auto\" or \"implied\"."
            )
        );

    // There is a remainder, so the share is never rounded up to 100 %.
    private static string Percent(double share) =>
        $"{Math.Min(Math.Round(share * 100, 1), 99.9).ToString(CultureInfo.InvariantCulture)} %";

    private static Term Together(IEnumerable<Term?> terms, string label)
    {
        List<Term> all = [.. terms.OfType<Term>()];
        return all.Count == 1 ? all[0] : Term.Sum(all).Named(label);
    }
}
