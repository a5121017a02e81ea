using Inventory.Submissions;

namespace Inventory.Review;

/// <summary>Runs the registered checks.</summary>
/// <param name="checks">The checks.</param>
public sealed class Reviewer(IEnumerable<ICheck> checks)
{
    internal IReadOnlyList<Finding> Review(CompiledInventory inventory, Submission? national, IEnumerable<Finding> raised)
    {
        var context = new ReviewContext(inventory, national);
        return FindingList.Finish(raised.Concat(checks.SelectMany(check => check.Run(context))), inventory.Settings.Review);
    }
}
