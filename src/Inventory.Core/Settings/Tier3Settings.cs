namespace Inventory;

/// <summary>The factor of equation 5, for the production that no report covers.</summary>
public enum Remainder
{
    /// <summary>Each technology's factor, and the plants' implied factor where there is none.</summary>
    Auto,

    /// <summary>The plants' implied factor throughout.</summary>
    Implied,

    /// <summary>The Tier 1 default. It is refused unless reports cover more than 90 % of production.</summary>
    Tier1,
}

/// <summary>How plant reports are used.</summary>
public sealed record Tier3Settings
{
    /// <summary>The factor for production that no report covers.</summary>
    public Remainder Remainder { get; init; }

    /// <summary>
    /// Whether the listed plants are the whole industry, so that a pollutant they all report is their sum.
    /// </summary>
    public bool Complete { get; init; }

    /// <summary>Those of NOx and CO whose reports count here and not under 1.A.2.b.</summary>
    public IReadOnlyList<Pollutant> Include { get; init; } = [];

    /// <summary>Whether the plants' reports of a pollutant belong to 1.A.2.b, and so are not used.</summary>
    internal bool LeavesToCombustion(Pollutant pollutant) =>
        (pollutant == Pollutant.NOx || pollutant == Pollutant.CO) && !Include.Contains(pollutant);
}
