using Inventory.Estimation;
using Inventory.Tiers.Factors;
using Inventory.Tracing;

namespace Inventory.Tiers.Plants;

/// <summary>
/// Gives a plant the fractions of dust that it does not state, from those that it does and its own Tier 2 size profile.
/// Without this, a reported PM10 beside a default PM2.5 is often the smaller.
/// </summary>
/// <param name="plant">The plant.</param>
/// <param name="rates">The factors that make its profile.</param>
/// <param name="stated">Its report or process model of a fraction.</param>
internal sealed class DustFractions(Plant plant, Rates rates, Func<Pollutant, Term?> stated)
{
    private static readonly Pollutant[] Anchors = [Pollutant.PM10, Pollutant.TSP, Pollutant.PM25];

    private Dictionary<Pollutant, Term?>? known;

    public static bool Covers(Pollutant pollutant) => pollutant == Pollutant.BC || Anchors.Contains(pollutant);

    /// <summary>The plant's TSP, PM10, PM2.5 or BC, or null for a plant that states no dust.</summary>
    public Term? Derive(Pollutant pollutant)
    {
        known ??= Anchors.Append(Pollutant.BC).ToDictionary(fraction => fraction, stated);
        var anchor =
            pollutant == Pollutant.BC ? Pollutant.PM25 : Array.Find(Anchors, fraction => known[fraction] is not null);
        if (anchor is null || Get(anchor) is not { } figure || Ratio(pollutant, anchor) is not { } ratio)
        {
            return null;
        }

        var scaled = figure * ratio;
        var (floor, ceiling) =
            pollutant == Pollutant.PM10 ? (known[Pollutant.PM25] ?? known[Pollutant.BC], known[Pollutant.TSP])
            : pollutant == Pollutant.TSP ? (Get(Pollutant.PM10) ?? known[Pollutant.PM25], null)
            : pollutant == Pollutant.PM25 ? (known[Pollutant.BC], Get(Pollutant.PM10) ?? known[Pollutant.TSP])
            : (null, figure);
        scaled = floor is not null && floor.Exceeds(scaled) ? Term.Max(scaled, floor) : scaled;
        scaled = ceiling is not null && scaled.Exceeds(ceiling) ? Term.Min(scaled, ceiling) : scaled;
        return scaled.Named($"{pollutant} of {plant.Id}, from its {anchor}", pollutant.Unit, "size profile");
    }

    private Term? Get(Pollutant fraction) => known?[fraction] ?? Derive(fraction);

    // A device that catches everything leaves no profile, and then the unabated one serves.
    private Term? Ratio(Pollutant pollutant, Pollutant anchor) =>
        Ratio(pollutant, anchor, abated: true) ?? Ratio(pollutant, anchor, abated: false);

    private Term? Ratio(Pollutant pollutant, Pollutant anchor, bool abated) =>
        Profile(pollutant, abated) is { } wanted && Profile(anchor, abated) is { Value: > 0 } given
            ? wanted / given
            : null;

    /// <summary>
    /// The plant's Tier 2 estimate, or its factor where it has one line or its lines' production is unknown.
    /// </summary>
    private Term? Profile(Pollutant fraction, bool abated)
    {
        Term? Factor(string? technology, IReadOnlyList<string> devices) =>
            rates.Of(technology, abated ? devices : [], fraction, plant.Year)?.Factor;

        List<Term> terms =
            plant.Production is not null && plant.Strata.Count > 0
                ?
                [
                    .. plant
                        .Strata.Select(line =>
                            Factor(line.Technology, line.Abatement) is var factor
                            && factor is not null
                            && plant.Strata.Count > 1
                                ? line.Production * factor
                                : factor
                        )
                        .OfType<Term>(),
                ]
                : [.. plant.Rows.Select(row => Factor(row.Technology, row.Abatement)).OfType<Term>()];
        return terms.Count == 0 ? null : Term.Sum(terms);
    }
}
