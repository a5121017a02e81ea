namespace Inventory.Review;

/// <summary>
/// One question that a reviewer would ask. Register an implementation to have it asked of every inventory and
/// submission.
/// </summary>
public interface ICheck
{
    /// <summary>What the check finds. It returns nothing where the context lacks what it needs.</summary>
    IEnumerable<Finding> Run(ReviewContext context);
}
