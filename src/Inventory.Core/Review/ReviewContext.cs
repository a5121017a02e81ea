using Inventory.Submissions;

namespace Inventory.Review;

/// <summary>What a check can look at.</summary>
public sealed class ReviewContext
{
    internal ReviewContext(CompiledInventory? inventory, Submission? national)
    {
        Inventory = inventory;
        National = national;
    }

    /// <summary>The compiled inventory, or null when somebody's submission is reviewed.</summary>
    public CompiledInventory? Inventory { get; }

    /// <summary>The other sectors, where they are known.</summary>
    public Submission? National { get; }
}
