using Inventory.Tracing;

namespace Inventory.Estimation;

/// <summary>One listed plant in one year: what it made and what it reported.</summary>
public sealed class Plant
{
    internal Plant(string id, int year)
    {
        Id = id;
        Year = year;
    }

    /// <summary>The id under which it reports.</summary>
    public string Id { get; }

    /// <summary>The calendar year.</summary>
    public int Year { get; }

    /// <summary>Its name.</summary>
    public string? Name { get; internal init; }

    /// <summary>Where it is.</summary>
    public Location? Location { get; internal init; }

    /// <summary>The height of its main stack.</summary>
    public Height? StackHeight { get; internal init; }

    /// <summary>Its rows of the facilities table.</summary>
    public IReadOnlyList<FacilityRecord> Rows { get; internal init; } = [];

    /// <summary>Its production by technology and abatement, as far as that is known and above zero.</summary>
    public IReadOnlyList<Stratum> Strata { get; internal init; } = [];

    /// <summary>All that it produced, or null if a row lacks the figure.</summary>
    public Term? Production { get; internal init; }

    /// <summary>The part of the site's releases that is due to copper, or null for the whole site.</summary>
    public Term? Share { get; internal init; }

    /// <summary>The whole site's releases, before <see cref="Share"/>.</summary>
    public IReadOnlyDictionary<Pollutant, Input> Reports => ReportsByPollutant;

    /// <summary>The rows of its process model.</summary>
    public IReadOnlyList<ProcessStepRecord> ProcessSteps => Steps;

    /// <summary>The same plant in every year in which it is listed, earliest first.</summary>
    public IReadOnlyList<Plant> History { get; internal init; } = [];

    /// <summary>Whether any of its rows of the year is confidential.</summary>
    internal bool IsConfidential => Rows.Any(row => row.Confidential);

    // These two are filled once all plants are listed.
    internal Dictionary<Pollutant, Input> ReportsByPollutant { get; init; } = [];

    internal List<ProcessStepRecord> Steps { get; init; } = [];
}
