using OneOf;

namespace Inventory.Submissions;

/// <summary>One NFR code in one year.</summary>
/// <param name="Year">The calendar year.</param>
/// <param name="Nfr">The code without points or spaces, such as <c>2C7a</c>.</param>
/// <param name="Emissions">
/// The cell of each pollutant that the file covers. Null is a blank cell; a pollutant that the file does not cover has
/// no entry.
/// </param>
public sealed record SubmissionRow(
    int Year,
    string Nfr,
    IReadOnlyDictionary<Pollutant, OneOf<Mass, NotationKey>?> Emissions
)
{
    /// <summary>The part that the row plays in the national total. By default it is a category.</summary>
    public RowKind Kind { get; init; }

    /// <summary>
    /// The production as a mass or a key. It is null if the file gives none, or gives it in another unit, such as TJ.
    /// </summary>
    public OneOf<Mass, NotationKey>? Activity { get; init; }

    /// <summary>What the file calls the activity, with its unit, such as "Copper produced [kt]".</summary>
    public string? ActivityDescription { get; init; }

    /// <summary>The tier of each cell, which only our own CSV gives.</summary>
    internal IReadOnlyDictionary<Pollutant, Tier?>? Tiers { get; init; }
}
