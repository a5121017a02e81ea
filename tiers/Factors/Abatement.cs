using Inventory.Estimation;
using Inventory.Tracing;
using OneOf;

namespace Inventory.Tiers.Factors;

/// <summary>Equation 4 for devices in series: what passes one goes on to the next.</summary>
internal sealed class Abatement(FactorBook factors, IReadOnlyList<string> devices)
{
    /// <summary>
    /// The fractions of dust from coarse to fine. Each holds the size classes from its own position on.
    /// </summary>
    public static readonly Pollutant[] Dust = [Pollutant.TSP, Pollutant.PM10, Pollutant.PM25];

    private static readonly SizeClass[] Classes = [SizeClass.Large, SizeClass.Coarse, SizeClass.Fine];

    /// <summary>The abated factor, or the same instance where no device lists the pollutant.</summary>
    /// <param name="pollutant">The pollutant.</param>
    /// <param name="factor">Its unabated factor.</param>
    /// <param name="unabated">
    /// The unabated factor of a finer fraction of dust from the same source, if there is one.
    /// </param>
    /// <param name="profile">Dust factors whose ratios stand in where there is none.</param>
    public Term Apply(Pollutant pollutant, Term factor, Func<Pollutant, Term?> unabated, Func<Pollutant, Term?> profile)
    {
        var first = Array.IndexOf(Dust, pollutant);
        if (first < 0)
        {
            return Pass(factor, pollutant == Pollutant.BC ? SizeClass.Fine : pollutant);
        }

        if (!Classes[first..].Any(size => devices.Any(device => factors.Passing(device, size) is not null)))
        {
            return factor;
        }

        var classes = new List<Term>();
        var fraction = factor;
        for (var i = first; i < Dust.Length; i++)
        {
            var finer =
                i + 1 < Dust.Length
                    ? unabated(Dust[i + 1]) ?? ByProfile(fraction, profile(Dust[i + 1]), profile(Dust[i]))
                    : null;

            // Factors that are out of order must not make a size class negative.
            finer = finer is not null && finer.Exceeds(fraction) ? Term.Min(finer, fraction) : finer;
            classes.Add(Pass(finer is null ? fraction : fraction - finer, Classes[i]));
            fraction = finer ?? fraction;
        }

        return Term.Sum(classes);
    }

    // With no profile at all, the dust counts as fine, which most devices catch least of.
    private static Term ByProfile(Term fraction, Term? finer, Term? coarser) =>
        finer is not null && coarser is { Value: > 0 } ? fraction * (finer / coarser) : fraction;

    private Term Pass(Term term, OneOf<Pollutant, SizeClass> target)
    {
        foreach (var device in devices)
        {
            term = factors.Passing(device, target) is { } passing ? term * passing : term;
        }

        return term;
    }
}
