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
    private static readonly Pollutant[] Dust = [Pollutant.TSP, Pollutant.PM10, Pollutant.PM25];

    private static readonly SizeClass[] Classes = [SizeClass.Large, SizeClass.Coarse, SizeClass.Fine];

    public static bool IsDust(Pollutant pollutant) => Dust.Contains(pollutant);

    /// <summary>The abated factor, or the same instance where no device lists the pollutant.</summary>
    /// <param name="pollutant">The pollutant.</param>
    /// <param name="factor">Its unabated factor.</param>
    /// <param name="unabated">
    /// The unabated factor of a finer fraction of dust from the same source, if there is one.
    /// </param>
    /// <param name="profile">Dust factors whose ratios stand in where there is none.</param>
    public Term Apply(Pollutant pollutant, Term factor, Func<Pollutant, Term?> unabated, Func<Pollutant, Term?> profile)
    {
        if (pollutant == Pollutant.BC)
        {
            return Pass(factor, SizeClass.Fine);
        }

        if (!IsDust(pollutant))
        {
            return Pass(factor, pollutant);
        }

        var first = Array.IndexOf(Dust, pollutant);
        if (!Classes[first..].Any(IsAbated))
        {
            return factor;
        }

        // A size class is a fraction less the next finer one. The finest class is PM2.5 itself.
        var classes = new List<Term>();
        var fraction = factor;
        for (var i = first; i < Dust.Length - 1; i++)
        {
            var finer = unabated(Dust[i + 1]) ?? ByProfile(fraction, profile(Dust[i + 1]), profile(Dust[i]));
            if (finer.Exceeds(fraction))
            {
                // Factors that are out of order must not make a size class negative.
                finer = Term.Min(finer, fraction);
            }

            classes.Add(Pass(fraction - finer, Classes[i]));
            fraction = finer;
        }

        classes.Add(Pass(fraction, SizeClass.Fine));
        return Term.Sum(classes);
    }

    // With no profile at all, the dust counts as fine, which most devices catch least of.
    private static Term ByProfile(Term fraction, Term? finer, Term? coarser) =>
        finer is not null && coarser is { Value: > 0 } ? fraction * (finer / coarser) : fraction;

    private bool IsAbated(SizeClass size) => devices.Any(device => factors.Passing(device, size) is not null);

    private Term Pass(Term term, OneOf<Pollutant, SizeClass> target)
    {
        foreach (var device in devices)
        {
            if (factors.Passing(device, target) is { } passing)
            {
                term *= passing;
            }
        }

        return term;
    }
}
