using Inventory.Estimation;
using Inventory.Tracing;
using OneOf;

namespace Inventory.Tiers.Factors;

/// <summary>An emission for a mass of copper, after abatement.</summary>
/// <param name="Factor">The calculation of the factor.</param>
/// <param name="Tier">1 for the Tier 1 default, and 2 for a technology's factor or the country's own.</param>
/// <param name="IsAbated">Whether a device has changed it.</param>
internal sealed record Rate(Term Factor, Tier Tier, bool IsAbated);

/// <summary>Works out the factors of one cell, each once, so that the trace shows it once.</summary>
internal sealed class Rates(EstimationContext context)
{
    private readonly Dictionary<string, Rate?> known = [];
    private readonly Dictionary<(string? Technology, string Devices), Rate?> used = [];

    /// <summary>The factor that the cell takes for a stratum, with the findings that its use calls for.</summary>
    public OneOf<Rate, NotationKey> For(Stratum stratum)
    {
        var pollutant = context.Pollutant;
        var kind = (stratum.Technology, string.Join('+', stratum.Abatement));
        if (!used.TryGetValue(kind, out var rate))
        {
            rate = Of(stratum.Technology, stratum.Abatement, pollutant, context.Year);
            used[kind] = rate;
            if (rate is not null)
            {
                RaiseFindings(stratum, rate);
            }
        }

        return rate is not null ? rate : KeyOf(stratum.Technology);
    }

    /// <summary>
    /// Whether a stratum's technology has a factor of its own for the cell, or a key that says it needs none.
    /// </summary>
    public bool TechnologyHasFactor(Stratum stratum) =>
        stratum.Technology is not null
        && context.Factors.Find(stratum.Technology, context.Pollutant, context.Year)
            is { Origin: not FactorOrigin.Tier1Default } match
        && !(match.Value.IsT1 && match.Value.AsT1 == NotationKey.NE);

    /// <summary>The Guidebook's Tier 1 factor.</summary>
    public OneOf<Rate, NotationKey> Tier1(Pollutant pollutant)
    {
        var match = context.Factors.FindDefault(null, pollutant);
        if (match is null || !match.Value.TryPickT0(out var factor, out _))
        {
            return match?.Value.AsT1 ?? NotationKey.NE;
        }

        return IsShare(match)
            ? Tier1(Pollutant.PM25).MapT0(fine => fine with { Factor = fine.Factor * factor })
            : new Rate(factor, Tier.One, false);
    }

    /// <summary>Any technology's factor for any pollutant and year, or null where it has none.</summary>
    public Rate? Of(string? technology, IReadOnlyList<string> devices, Pollutant pollutant, int year)
    {
        var id = $"{technology} {string.Join('+', devices)} {pollutant} {year}";
        return known.TryGetValue(id, out var rate) ? rate : known[id] = Compute(technology, devices, pollutant, year);
    }

    /// <summary>The unabated dust factors of a technology. One that is missing is null.</summary>
    public Term? Unabated(string? technology, Pollutant fraction, int year) =>
        context.Factors.Find(technology, fraction, year)?.Value.Value as Term;

    /// <summary>The Guidebook's own dust factors, whose ratios stand in where a finer fraction has no factor.</summary>
    public Term? DefaultDust(string? technology, Pollutant fraction) =>
        context.Factors.FindDefault(technology, fraction)?.Value.Value as Term;

    private Rate? Compute(string? technology, IReadOnlyList<string> devices, Pollutant pollutant, int year)
    {
        if (context.Factors.Find(technology, pollutant, year) is not { Value.Value: Term factor } match)
        {
            return null;
        }

        var tier = match.Origin == FactorOrigin.Tier1Default ? Tier.One : Tier.Two;
        if (IsShare(match))
        {
            return Of(technology, devices, Pollutant.PM25, year) is { } fine
                ? fine with
                {
                    Factor = fine.Factor * factor,
                    Tier = fine.Tier > tier ? fine.Tier : tier,
                }
                : null;
        }

        var abated = new Abatement(context.Factors, devices).Apply(
            pollutant,
            factor,
            finer => Unabated(technology, finer, year),
            f => DefaultDust(technology, f)
        );
        return abated == factor
            ? new Rate(factor, tier, false)
            : new Rate(
                abated.Named($"{pollutant} factor, {technology} with {string.Join('+', devices)}", factor.Unit, "4"),
                tier,
                true
            );
    }

    private NotationKey KeyOf(string? technology)
    {
        var match = context.Factors.Find(technology, context.Pollutant, context.Year);
        match =
            match is not null && IsShare(match)
                ? context.Factors.Find(technology, Pollutant.PM25, context.Year)
                : match;
        return match is { Value.IsT1: true } ? match.Value.AsT1 : NotationKey.NE;
    }

    private void RaiseFindings(Stratum stratum, Rate rate)
    {
        var match = context.Factors.Find(stratum.Technology, context.Pollutant, context.Year);
        if (match is null || IsShare(match))
        {
            return;
        }

        if (rate.IsAbated && match.Origin != FactorOrigin.Own)
        {
            context.Raise(
                new Finding(
                    "abatement-on-default",
                    Severity.Warning,
                    $"The default {context.Pollutant} factor of {match.Value.AsT0} is abated to {rate.Factor} "
                        + $"for {stratum.Kind}, "
                        + "but the defaults already describe abated plants. "
                        + "Give an unabated factor of your own, or explain the reduction."
                )
                {
                    Topic = "a default factor is abated again",
                }
            );
        }

        if (stratum.Technology is not null && match.Origin == FactorOrigin.Tier1Default)
        {
            context.Raise(
                new Finding(
                    "tier1-fallback",
                    Severity.Warning,
                    $"The technology {stratum.Technology} has no {context.Pollutant} factor of its own, "
                        + "and takes the Tier 1 default. "
                        + "Give it a factor or a key in the factors table."
                )
                {
                    Topic = "an own technology takes the Tier 1 factor",
                }
            );
        }
    }

    private static bool IsShare(FactorMatch match) => match.Factor.Value.Value is FactorValue { IsShareOfPM25: true };
}
