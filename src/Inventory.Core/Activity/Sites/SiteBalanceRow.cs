namespace Inventory.Estimation;

/// <summary>Where a part of a site's report has gone: a row of <c>site-balance.csv</c>. The parts add up to the report.</summary>
/// <param name="Facility">The plant's id.</param>
/// <param name="Year">The calendar year.</param>
/// <param name="Pollutant">The pollutant.</param>
/// <param name="Nfr">The category, or null for the part that is unallocated.</param>
/// <param name="Amount">The part.</param>
public sealed record SiteBalanceRow(string Facility, int Year, Pollutant Pollutant, string? Nfr, Mass Amount)
{
    /// <summary>Whether it follows from confidential production, so that a public inventory leaves it out.</summary>
    internal bool IsConfidential { get; init; }
}
