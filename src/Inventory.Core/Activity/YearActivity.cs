using Inventory.Tracing;

namespace Inventory.Estimation;

/// <summary>One year's production, divided among plants and technologies.</summary>
public sealed class YearActivity
{
    internal YearActivity(int year, Term? production, IReadOnlyList<Stratum> strata, IReadOnlyList<Plant> plants)
    {
        Year = year;
        Production = production;
        Strata = strata;
        Plants = plants;
    }

    /// <summary>The calendar year.</summary>
    public int Year { get; }

    /// <summary>
    /// National production. It is null where the figure is missing, or withheld from a public inventory.
    /// </summary>
    public Term? Production { get; }

    /// <summary>
    /// The plants' production, then the rest of the nation's. Each is above zero, and together they make
    /// <see cref="Production"/>. An abridged year has none.
    /// </summary>
    public IReadOnlyList<Stratum> Strata { get; }

    /// <summary>The listed plants, by id.</summary>
    public IReadOnlyList<Plant> Plants { get; }

    /// <summary>The year as Tier 1 sees it: one total, of unknown technology.</summary>
    internal YearActivity Undivided()
    {
        Stratum[] strata = Production is { Base: > 0 } ? [Stratum.OfUnknownTechnology(Production)] : [];
        return new YearActivity(Year, Production, strata, plants: []);
    }
}
