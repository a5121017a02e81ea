namespace Inventory.Review;

/// <summary>
/// One question that a reviewer would ask. Register an implementation to have it asked of every inventory and
/// submission.
/// </summary>
/// <remarks>One instance serves every review, so keep no state in it.</remarks>
/// <example>
/// <code>services.AddInventory().AddGuidebookTiers().AddSingleton&lt;ICheck, MercuryCeiling&gt;();</code>
/// </example>
public interface ICheck
{
    /// <summary>What the check finds. It returns nothing where the context lacks what it needs.</summary>
    IEnumerable<Finding> Run(ReviewContext context);
}
