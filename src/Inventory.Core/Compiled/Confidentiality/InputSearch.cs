using Inventory.Tracing;

namespace Inventory.Confidentiality;

/// <summary>
/// Looks through calculations for an input of some sort. A step that several of them share is searched once.
/// </summary>
internal sealed class InputSearch(Func<Input, bool> isWanted)
{
    private readonly Dictionary<Operation, bool> searched = [];

    /// <summary>Whether a wanted input goes into the term, or is the term.</summary>
    public bool Reaches(Term term)
    {
        if (term is not Operation operation)
        {
            return isWanted((Input)term);
        }

        if (!searched.TryGetValue(operation, out var isFound))
        {
            isFound = operation.Operands.Any(Reaches);
            searched[operation] = isFound;
        }

        return isFound;
    }
}
