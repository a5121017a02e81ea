using OneOf;

namespace Inventory.Submissions;

/// <summary>What a country handed in: the rows of Annex I, or as many of them as a file holds.</summary>
/// <param name="Country">The country's code as the file gives it.</param>
/// <param name="Rows">One row for each year and NFR code.</param>
public sealed record Submission(string Country, IReadOnlyList<SubmissionRow> Rows)
{
    /// <summary>The file that it was read from.</summary>
    public Source Source { get; init; } = Source.InMemory;

    /// <summary>What was found while it was read.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];
}

/// <summary>The part that a row plays in the national total.</summary>
public enum RowKind
{
    /// <summary>A source category, which counts towards the total.</summary>
    Category,

    /// <summary>The national total.</summary>
    NationalTotal,

    /// <summary>A memo item, an adjustment, a compliance total or a fuel-used row, none of which count.</summary>
    Other,
}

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
    /// <summary>The part that the row plays in the national total.</summary>
    public RowKind Kind { get; init; }

    /// <summary>The production, where the file gives it as a mass or a key.</summary>
    public OneOf<Mass, NotationKey>? Activity { get; init; }

    /// <summary>What the file calls the activity, with its unit, such as "Copper produced [kt]".</summary>
    public string? ActivityDescription { get; init; }

    /// <summary>The tier of each cell, which only our own CSV gives.</summary>
    internal IReadOnlyDictionary<Pollutant, Tier?>? Tiers { get; init; }
}
