using Inventory.Tracing;

namespace Inventory.Estimation;

/// <summary>One year of the production table, before the plants are taken out of it.</summary>
/// <param name="year">The calendar year.</param>
/// <param name="strata">The rows that have a figure, zeros too, and any production of unknown technology.</param>
internal sealed class NationalYear(int year, IReadOnlyList<Stratum> strata)
{
    /// <summary>Differences within this part of a total are rounding.</summary>
    private const double Rounding = 0.005;

    private readonly ILookup<string?, Stratum> byTechnology = strata.ToLookup(stratum => stratum.Technology);

    public int Year => year;

    public IReadOnlyList<Stratum> Strata => strata;

    /// <summary>The technologies that have a row without a figure, where no total makes up for it.</summary>
    public IReadOnlyList<string> Gaps { get; init; } = [];

    /// <summary>The national total, if the table gives one that is more than its technologies.</summary>
    public Term? StatedTotal { get; init; }

    /// <summary>National production, or null where some of it is missing.</summary>
    public Term? Production
    {
        get
        {
            if (Gaps.Count > 0 || Strata.Count == 0)
            {
                return null;
            }

            return StatedTotal ?? Stratum.Total(Strata, "national production");
        }
    }

    /// <summary>Whether a difference is too large to come from rounding the figures that make up a total.</summary>
    public static bool IsBeyondRounding(double difference, double total) =>
        Tolerance.Above(difference, Rounding * total);

    public IEnumerable<Stratum> Of(string? technology) => byTechnology[technology];

    /// <summary>Whether a technology has a figure, even one of zero.</summary>
    public bool Has(string technology) => byTechnology.Contains(technology);

    /// <summary>Whether a technology has a figure above zero.</summary>
    public bool Makes(string technology) => Of(technology).Any(row => row.Production.Base > 0);
}
