namespace Inventory;

/// <summary>The part of a site's reports that belongs to one source category.</summary>
/// <remarks>
/// For each report, the rows with its pollutant and year decide. Without any, those with its pollutant do, then those with
/// its year, and then those with neither. What their shares leave over is unallocated.
/// </remarks>
/// <example>
/// <code>new AllocationRecord("north", "1A2b", Fraction.FromPercent(20)) { Pollutant = Pollutant.SOx }</code>
/// </example>
/// <param name="Facility">The id or an alias of a listed plant.</param>
/// <param name="Nfr">The code of any category of Annex I, such as <c>2C5</c> or <c>1A2b</c>.</param>
/// <param name="Share">The part, from 0 to 1. The shares that decide together must not add up to more than 1.</param>
public sealed record AllocationRecord(string Facility, string Nfr, Fraction Share)
{
    /// <summary>The year, or null for every year.</summary>
    public int? Year { get; init; }

    /// <summary>The pollutant, or null for every pollutant.</summary>
    public Pollutant? Pollutant { get; init; }

    /// <summary>Where the row stands.</summary>
    public Source Source { get; init; } = Source.InMemory;
}
