using Inventory.Estimation;
using Inventory.Tiers.Factors;
using Inventory.Tracing;
using static Inventory.Pollutant;

namespace Inventory.Tiers.Plants;

/// <summary>
/// Gives a plant the fractions of dust that it does not state, from those that it does and its own Tier 2 size profile.
/// Without this, a reported PM10 beside a default PM2.5 is often the smaller.
/// </summary>
/// <param name="plant">The plant.</param>
/// <param name="rates">The factors that make its profile.</param>
/// <param name="findStated">Gives its report or process model of a fraction.</param>
internal sealed class DustFractions(Plant plant, Rates rates, Func<Pollutant, Term?> findStated)
{
    /// <summary>The fractions that others are derived from. The first that the plant states is taken.</summary>
    private static readonly Pollutant[] Anchors = [PM10, TSP, PM25];

    private readonly Dictionary<Pollutant, Term?> stated = Anchors
        .Append(BC)
        .ToDictionary(fraction => fraction, findStated);

    public static bool Covers(Pollutant pollutant) => pollutant == BC || Anchors.Contains(pollutant);

    /// <summary>The plant's TSP, PM10, PM2.5 or BC, or null for a plant that states no dust.</summary>
    public Term? Derive(Pollutant fraction)
    {
        if (AnchorOf(fraction) is not { } anchor)
        {
            return null;
        }

        if (StatedOrDerived(anchor) is not { } figure || Ratio(fraction, anchor) is not { } ratio)
        {
            return null;
        }

        // The result must keep the order BC ≤ PM2.5 ≤ PM10 ≤ TSP with the plant's other fractions.
        var derived = figure * ratio;
        if (NextFiner(fraction) is { } floor && floor.Exceeds(derived))
        {
            derived = Term.Max(derived, floor);
        }

        var ceiling = fraction == BC ? figure : NextCoarser(fraction);
        if (ceiling is not null && derived.Exceeds(ceiling))
        {
            derived = Term.Min(derived, ceiling);
        }

        return derived.Named($"{fraction} of {plant.Id}, from its {anchor}", fraction.Unit, Equations.SizeProfile);
    }

    private Pollutant? AnchorOf(Pollutant fraction) =>
        fraction == BC ? PM25 : Array.Find(Anchors, anchor => stated[anchor] is not null);

    private Term? StatedOrDerived(Pollutant fraction) => stated[fraction] ?? Derive(fraction);

    // PM10 is bounded only by stated figures, since TSP and PM2.5 are bounded by it in turn.
    private Term? NextFiner(Pollutant fraction) =>
        fraction switch
        {
            _ when fraction == TSP => StatedOrDerived(PM10) ?? stated[PM25],
            _ when fraction == PM10 => stated[PM25] ?? stated[BC],
            _ when fraction == PM25 => stated[BC],
            _ => null,
        };

    private Term? NextCoarser(Pollutant fraction) =>
        fraction switch
        {
            _ when fraction == PM10 => stated[TSP],
            _ when fraction == PM25 => StatedOrDerived(PM10) ?? stated[TSP],
            _ => null,
        };

    // A device that catches everything leaves no profile, and then the unabated one serves.
    private Term? Ratio(Pollutant fraction, Pollutant anchor) =>
        Ratio(fraction, anchor, isAbated: true) ?? Ratio(fraction, anchor, isAbated: false);

    private Term? Ratio(Pollutant fraction, Pollutant anchor, bool isAbated)
    {
        if (Profile(fraction, isAbated) is not { } wanted || Profile(anchor, isAbated) is not { Value: > 0 } given)
        {
            return null;
        }

        return wanted / given;
    }

    /// <summary>
    /// The plant's Tier 2 estimate, or its factor where it has one line or its lines' production is unknown.
    /// </summary>
    private Term? Profile(Pollutant fraction, bool isAbated)
    {
        Term? FactorOf(string? technology, IReadOnlyList<string> devices) =>
            rates.Of(technology, isAbated ? devices : [], fraction, plant.Year)?.Factor;
        Term? EstimateOf(Stratum line) =>
            FactorOf(line.Technology, line.Abatement) is { } factor ? line.Production * factor : null;

        if (plant.Production is null || plant.Strata.Count == 0)
        {
            return SumOfKnown(plant.Rows.Select(row => FactorOf(row.Technology, row.Abatement)));
        }

        if (plant.Strata is [var only])
        {
            return FactorOf(only.Technology, only.Abatement);
        }

        return SumOfKnown(plant.Strata.Select(EstimateOf));
    }

    private static Term? SumOfKnown(IEnumerable<Term?> terms)
    {
        List<Term> known = [.. terms.OfType<Term>()];
        return known.Count == 0 ? null : Term.Sum(known);
    }
}
