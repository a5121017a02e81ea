namespace Inventory.Tracing;

/// <summary>
/// Copies calculations with other inputs. Steps that they share stay shared, and what does not change is not copied.
/// </summary>
/// <param name="replace">Gives the input to use in place of one, or that same input.</param>
internal sealed class Substitution(Func<Input, Input> replace)
{
    private readonly Dictionary<Term, Term?> copies = [];

    /// <summary>The copy, or null where a step no longer has a finite result.</summary>
    public Term? In(Term term)
    {
        if (!copies.TryGetValue(term, out var copy))
        {
            copy = term is Operation operation ? Redo(operation) : replace((Input)term);
            copies[term] = copy;
        }

        return copy;
    }

    private Operation? Redo(Operation operation)
    {
        Term[] operands = [.. operation.Operands.Select(In).OfType<Term>()];
        if (operands.Length < operation.Operands.Count)
        {
            return null;
        }

        return operands.SequenceEqual(operation.Operands) ? operation : operation.With(operands);
    }
}
