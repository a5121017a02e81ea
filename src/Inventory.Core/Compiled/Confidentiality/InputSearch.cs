using Inventory.Tracing;

namespace Inventory.Confidentiality;

/// <summary>
/// Looks through calculations for an input of some sort. A step that several of them share is searched once.
/// </summary>
internal sealed class InputSearch(Func<Input, bool> wanted)
{
    private readonly Dictionary<Term, bool> known = [];

    public bool Reaches(Term term) =>
        term switch
        {
            Operation operation => known.TryGetValue(term, out var found)
                ? found
                : known[term] = operation.Operands.Any(Reaches),
            _ => wanted((Input)term),
        };
}
