namespace Inventory;

/// <summary>One year of a series that moves with production, such as an index of metal output.</summary>
/// <param name="Year">The calendar year.</param>
/// <param name="Value">The figure, in any one unit: only its ratios are used.</param>
public sealed record SurrogateRecord(int Year, double Value)
{
    /// <summary>Where the row stands.</summary>
    public Source Source { get; init; } = Source.InMemory;
}
