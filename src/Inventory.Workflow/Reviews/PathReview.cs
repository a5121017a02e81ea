using Inventory.Tables.Files;

namespace Inventory.Workflow.Reviews;

/// <summary>What is to be reviewed.</summary>
/// <param name="Place">A project, an output folder or a submission.</param>
/// <param name="Country">The country, for a submission that has several.</param>
/// <param name="SettingsPath">The settings with the acknowledgements for a submission, or null for none.</param>
internal sealed record ReviewRequest(InputFile Place, string? Country, string? SettingsPath)
{
    /// <summary>The category, or null for that of the project or the output folder, and else the default one.</summary>
    public string? Nfr { get; init; }
}

/// <summary>The findings about a project or a submission.</summary>
/// <param name="Country">Whose figures were reviewed.</param>
/// <param name="Nfr">The category.</param>
/// <param name="Years">The years that have figures.</param>
/// <param name="Findings">The findings, warnings first.</param>
/// <param name="FailsStrictRun">Whether one of them is a warning that fails a strict run.</param>
internal sealed record PathReview(
    string Country,
    string Nfr,
    IReadOnlyList<int> Years,
    IReadOnlyList<Finding> Findings,
    bool FailsStrictRun
);
