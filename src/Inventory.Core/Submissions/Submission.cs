namespace Inventory.Submissions;

/// <summary>What a country handed in: the rows of Annex I, or as many of them as a file holds.</summary>
/// <param name="Country">The country's code as the file gives it, or <c>XX</c> if it names none.</param>
/// <param name="Rows">One row for each year and NFR code.</param>
public sealed record Submission(string Country, IReadOnlyList<SubmissionRow> Rows)
{
    /// <summary>The file that it was read from. Errors about the submission name it.</summary>
    public Source Source { get; init; } = Source.InMemory;

    /// <summary>Notes and warnings from reading the file, such as cells that could not be read.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];
}
