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

    /// <summary>The share that its rows give, or null. Other shares may go before it: see <see cref="ReportOf"/>.</summary>
    public Term? Share { get; internal init; }

    /// <summary>The whole site's releases, with its stacks added up and before any share.</summary>
    public IReadOnlyDictionary<Pollutant, Input> Reports => ReportsByPollutant;

    /// <summary>The rows of its process model.</summary>
    public IReadOnlyList<ProcessStepRecord> ProcessSteps => Steps;

    /// <summary>The same plant in every year in which it is listed, earliest first.</summary>
    public IReadOnlyList<Plant> History { get; internal init; } = [];

    /// <summary>The category's part of each report, once the sites' reports have been allocated.</summary>
    internal Dictionary<Pollutant, OwnReport> OwnReports { get; init; } = [];

    /// <summary>Those of NOx and CO that belong to 1.A.2.b.</summary>
    internal HashSet<Pollutant> OfCombustion { get; init; } = [];

    /// <summary>Whether any of its rows of the year is confidential.</summary>
    internal bool IsConfidential => Rows.Any(row => row.Confidential);

    // These two are filled once all plants are listed.
    internal Dictionary<Pollutant, Input> ReportsByPollutant { get; init; } = [];

    internal List<ProcessStepRecord> Steps { get; init; } = [];

    /// <summary>The category's part of a report, with each stack and share in its calculation.</summary>
    /// <returns>Null where the site has not reported the pollutant.</returns>
    public Term? ReportOf(Pollutant pollutant) => OwnReports.GetValueOrDefault(pollutant)?.Amount;

    /// <summary>Whether its figure for NOx or CO belongs to 1.A.2.b, and so must not be used here.</summary>
    public bool LeavesToCombustion(Pollutant pollutant) => OfCombustion.Contains(pollutant);

    /// <summary>Whether all of its report is allocated to other categories. Its zero then says nothing of its emission.</summary>
    public bool IsCountedElsewhere(Pollutant pollutant) => OwnReportBehind(pollutant)?.Elsewhere.Count > 0;

    /// <summary>The pollutant's report or, for a fraction of dust that has none, that of the fraction it follows from.</summary>
    internal OwnReport? OwnReportBehind(Pollutant pollutant)
    {
        Pollutant[] candidates =
            pollutant.IsDust || pollutant == Pollutant.BC
                ? [pollutant, Pollutant.PM10, Pollutant.TSP, Pollutant.PM25]
                : [pollutant];
        return candidates.Select(OwnReports.GetValueOrDefault).FirstOrDefault(report => report is not null);
    }
}
