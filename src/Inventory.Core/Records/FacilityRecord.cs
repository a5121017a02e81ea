namespace Inventory;

/// <summary>What one plant made with one technology in one year. A plant with two technologies has two rows.</summary>
/// <param name="Facility">The id under which the plant reports. Letter case does not matter.</param>
/// <param name="Year">The calendar year, from 1900 to 2100.</param>
/// <param name="Technology">The technology, or null where it is unknown.</param>
/// <param name="Production">The metal produced, or null where it is unknown.</param>
public sealed record FacilityRecord(string Facility, int Year, string? Technology, Mass? Production)
{
    /// <summary>The technology's id in lower case, or null where it is unknown.</summary>
    public string? Technology
    {
        get;
        init => field = Technologies.Id(value);
    } = Technologies.Id(Technology);

    /// <summary>The plant's name.</summary>
    public string? Name { get; init; }

    /// <summary>The ids of the devices that the gas passes in series.</summary>
    public IReadOnlyList<string> Abatement
    {
        get;
        init => field = Technologies.DeviceIds(value);
    } = [];

    /// <summary>
    /// The part of the site's reported releases that is due to the row's category, from 0 to 1. Null is the whole site.
    /// </summary>
    public Fraction? Share { get; init; }

    /// <summary>Where the plant is, for gridding and the list of large point sources.</summary>
    public Location? Location { get; init; }

    /// <summary>The height of the main stack.</summary>
    public Height? StackHeight { get; init; }

    /// <summary>
    /// The gas that the site released in the year, by which its reports are held against the BAT levels. The different
    /// volumes of a plant's rows are added up.
    /// </summary>
    public GasVolume? GasVolume { get; init; }

    /// <summary>The half-width of the production's 95 % interval. Null takes that of the national row.</summary>
    public Fraction? Uncertainty { get; init; }

    /// <summary>Whether a public output must withhold the production.</summary>
    public bool Confidential { get; init; }

    /// <summary>The code of the row's category, such as <c>2C5</c>. Null is that of the registered factors: copper.</summary>
    public string? Nfr
    {
        get;
        init => field = NfrCodes.Normal(value);
    }

    /// <summary>Other ids under which the plant reports. One that two plants claim is an input error.</summary>
    public IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>Where the row stands.</summary>
    public Source Source { get; init; } = Source.InMemory;

    internal ProductionKind Kind => ProductionKind.Of(Technology, Abatement);
}
