namespace Inventory;

/// <summary>What a whole site reported that it released to air in a year.</summary>
/// <param name="Facility">The id of a listed plant.</param>
/// <param name="Year">The calendar year, from 1900 to 2100.</param>
/// <param name="Pollutant">The pollutant.</param>
/// <param name="Amount">The release, before the plant's share is applied.</param>
public sealed record ReleaseRecord(string Facility, int Year, Pollutant Pollutant, Mass Amount)
{
    /// <summary>The half-width of the 95 % interval. Null takes the project's default.</summary>
    public Fraction? Uncertainty { get; init; }

    /// <summary>The stack, where this is only a part of the site's release. The parts are added up.</summary>
    public string? Stack { get; init; }

    /// <summary>
    /// The part that is due to the plant's metal, from 0 to 1, or to copper where it makes several. It goes before every
    /// other share. Null leaves it to those.
    /// </summary>
    public Fraction? Share { get; init; }

    /// <summary>Where the row stands.</summary>
    public Source Source { get; init; } = Source.InMemory;
}
