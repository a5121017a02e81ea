using Inventory.Submissions;
using OneOf;

namespace Inventory.Review;

/// <summary>
/// Runs the registered checks. The compiler has it review every inventory; a submission is given to it directly.
/// </summary>
/// <example>
/// <code>
/// var result = services.GetRequiredService&lt;Reviewer&gt;().Review(submission);
/// var text = result.Match(findings => $"{findings.Count} findings", errors => errors.ToString());
/// </code>
/// </example>
public sealed class Reviewer
{
    private readonly FactorSet defaults;
    private readonly List<ICheck> checks;

    /// <summary>A reviewer. <see cref="InventoryServices.AddInventory"/> registers one.</summary>
    /// <param name="defaults">The category and its default factors.</param>
    /// <param name="checks">The checks.</param>
    /// <exception cref="ArgumentNullException">An argument is null.</exception>
    public Reviewer(FactorSet defaults, IEnumerable<ICheck> checks)
    {
        ArgumentNullException.ThrowIfNull(defaults);
        this.defaults = defaults;
        this.checks = [.. checks];
    }

    /// <summary>
    /// What the checks find in the category's rows of a submission, and the warnings from reading it, warnings first.
    /// A submission without such a row is an error.
    /// </summary>
    /// <param name="submission">Anybody's submission.</param>
    /// <param name="settings">The threshold and the explanations, or null for the defaults.</param>
    /// <exception cref="ArgumentNullException"><paramref name="submission"/> is null.</exception>
    public OneOf<IReadOnlyList<Finding>, InputErrors> Review(Submission submission, ReviewSettings? settings = null)
    {
        ArgumentNullException.ThrowIfNull(submission);
        return Review(submission, defaults, settings);
    }

    /// <summary>The same for the category of some default factors.</summary>
    internal OneOf<IReadOnlyList<Finding>, InputErrors> Review(
        Submission submission,
        FactorSet category,
        ReviewSettings? settings
    )
    {
        var context = new ReviewContext(submission, category, settings ?? new ReviewSettings());
        if (context.Years.Count == 0)
        {
            return submission.Lacks(category.Nfr);
        }

        var fromReading = submission.Findings.Where(finding => finding.Severity == Severity.Warning);
        return Run(context, fromReading, Work.Inventory | Work.Submission);
    }

    internal IReadOnlyList<Finding> Review(
        CompiledInventory inventory,
        Submission? national,
        IEnumerable<Finding> raised
    ) => Run(new ReviewContext(inventory, national), raised, Work.Inventory);

    private List<Finding> Run(ReviewContext context, IEnumerable<Finding> raised, Work done) =>
        FindingList.Finish(raised.Concat(checks.SelectMany(check => check.Run(context))), context.Settings, done);
}
