namespace Inventory;

/// <summary>The expert's explanation of findings, which then no longer fail a strict run.</summary>
/// <remarks>If two acknowledgements match a finding, the more specific one is used.</remarks>
/// <example>
/// <code>new Acknowledgement("jump", "A new filter was fitted.") { Pollutants = [Pollutant.Pb], Years = [2012] }</code>
/// </example>
/// <param name="Check">The id of the findings.</param>
/// <param name="Explanation">Why the figures are right as they stand.</param>
public sealed record Acknowledgement(string Check, string Explanation)
{
    /// <summary>The pollutants concerned. None means all.</summary>
    public IReadOnlyList<Pollutant> Pollutants { get; init; } = [];

    /// <summary>The years concerned. None means all.</summary>
    public IReadOnlyList<int> Years { get; init; } = [];

    /// <summary>The plant concerned, in any letter case. Null means any, and the nation.</summary>
    public string? Facility { get; init; }

    /// <summary>Whether a public output may lack its findings, and so must not say that it matches none.</summary>
    internal bool MayCoverWithheld { get; init; }

    /// <summary>How many of pollutants, years and plant it names.</summary>
    internal int Specificity =>
        new[] { Pollutants.Count > 0, Years.Count > 0, Facility is not null }.Count(isNamed => isNamed);

    internal bool Covers(Finding finding)
    {
        var coversPollutant = Pollutants.Count == 0 || (finding.Pollutant is { } one && Pollutants.Contains(one));
        var coversYear = Years.Count == 0 || (finding.Year is { } year && Years.Contains(year));
        var coversPlant = Facility is null || Facility.Equals(finding.Facility, StringComparison.OrdinalIgnoreCase);
        return finding.Check == Check && coversPollutant && coversYear && coversPlant;
    }
}
