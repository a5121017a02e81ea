using Inventory.Tracing;

namespace Inventory.Estimation;

/// <summary>What has decided a share.</summary>
internal enum ShareRule
{
    /// <summary>The site makes one metal and has no shares.</summary>
    WholeSite,
    Release,
    Allocation,
    Facility,

    /// <summary>The site makes several metals, and is split by their estimates.</summary>
    Split,
}

/// <summary>The part of a report that belongs to one category.</summary>
internal sealed record SiteShare(string Nfr, double Ratio, ShareRule Rule, Source Source);

/// <summary>One row that a site has reported: the release of one stack, or of the whole site.</summary>
internal sealed record ReportPart(ReleaseRecord Row, Input Amount)
{
    /// <summary>Where it goes. What the shares leave over is unallocated.</summary>
    public IReadOnlyList<SiteShare> Shares { get; set; } = [];

    /// <summary>Whether any of its shares comes from the split by default factors.</summary>
    public bool IsSplit => Shares.Any(share => share.Rule == ShareRule.Split);

    public double Unallocated => Shares.Sum(share => share.Ratio) is var all && Tolerance.Above(1, all) ? 1 - all : 0;
}

/// <summary>A listed plant in one year, with all the metals that it makes and all that it has reported.</summary>
/// <param name="Id">Its id.</param>
/// <param name="Year">The calendar year.</param>
/// <param name="Rows">Its rows of the facilities table. Each has its category.</param>
internal sealed record Site(string Id, int Year, IReadOnlyList<FacilityRecord> Rows)
{
    /// <summary>The parts of each report, which are added up.</summary>
    public Dictionary<Pollutant, List<ReportPart>> Reports { get; } = [];

    public List<ProcessStepRecord> Steps { get; } = [];

    /// <summary>The categories of its metals.</summary>
    public IReadOnlyList<string> Categories { get; } =
    [.. Rows.Select(row => row.Nfr).OfType<string>().Distinct().Order(StringComparer.Ordinal)];

    public bool IsConfidential => Rows.Any(row => row.Confidential);

    public double GramsOf(Pollutant pollutant) =>
        Reports.GetValueOrDefault(pollutant)?.Sum(part => part.Amount.Base) ?? 0;
}
