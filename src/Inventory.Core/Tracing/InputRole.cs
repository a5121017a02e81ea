namespace Inventory.Tracing;

/// <summary>The part that a figure plays in a calculation. See <see cref="InputIdentity"/>.</summary>
public enum InputRole
{
    /// <summary>None of the roles below. Such a figure is told from others by its label.</summary>
    Other,

    /// <summary>The national total of the production table.</summary>
    NationalProduction,

    /// <summary>The nation's production with one technology and one chain of devices.</summary>
    TechnologyProduction,

    /// <summary>A plant's production with one technology and one chain of devices.</summary>
    PlantProduction,

    /// <summary>The material that goes through a step of a process model.</summary>
    Throughput,

    /// <summary>One year of the series that stands in for missing production.</summary>
    Surrogate,

    /// <summary>A factor of the Guidebook.</summary>
    DefaultFactor,

    /// <summary>A factor of the country's own.</summary>
    OwnFactor,

    /// <summary>The factor of a step of a process model.</summary>
    StepFactor,

    /// <summary>The share that passes a device.</summary>
    Passing,

    /// <summary>The release that a site has reported.</summary>
    Report,

    /// <summary>The part of a site's releases that is due to the category.</summary>
    SiteShare,

    /// <summary>The concentration in the stack of a process step.</summary>
    Concentration,

    /// <summary>The gas flow in the stack of a process step.</summary>
    Flow,

    /// <summary>The hours for which a process step runs.</summary>
    OperatingTime,

    /// <summary>The weight of one year's figure in a year that is interpolated or extrapolated.</summary>
    Weight,

    /// <summary>The zero that stands for a technology which has no row in a year that a gap is filled from.</summary>
    AbsentRow,

    /// <summary>The number of years over which splicing takes its mean.</summary>
    OverlapYears,

    /// <summary>The Tier 3 result of another year, which splicing refers to.</summary>
    Tier3Result,

    /// <summary>What another year gives without plant reports, which splicing refers to.</summary>
    Tier2Result,

    /// <summary>The spliced result of a finer fraction of dust.</summary>
    SplicedResult,

    /// <summary>An emission whose derivation a public inventory withholds.</summary>
    Withheld,
}
