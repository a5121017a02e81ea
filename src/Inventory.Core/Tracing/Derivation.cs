using System.Text;

namespace Inventory.Tracing;

/// <summary>
/// A term laid out as numbered steps: its inputs first, then each named operation after those that it uses.
/// </summary>
internal sealed class Derivation
{
    private readonly Dictionary<Term, int> numbers = [];

    public Derivation(Term result)
    {
        var (inputs, operations) = (new List<Term>(), new List<Term>());
        var seen = new HashSet<Term>();
        void Visit(Term term)
        {
            if (!seen.Add(term))
            {
                return;
            }

            if (term is not Operation { Kind: not OperationKind.Citation } operation)
            {
                inputs.Add(term);
                return;
            }

            for (var i = 0; i < operation.Operands.Count; i++)
            {
                Visit(operation.Operands[i]);
            }

            if (term.Label is not null || term == result)
            {
                operations.Add(term);
            }
        }

        Visit(result);
        Inputs = inputs;
        Operations = [.. operations.Cast<Operation>()];
        foreach (var term in inputs.Concat(operations))
        {
            numbers[term] = numbers.Count + 1;
        }
    }

    /// <summary>Each is an <see cref="Input"/> or the citation of another cell.</summary>
    public IReadOnlyList<Term> Inputs { get; }

    public IReadOnlyList<Operation> Operations { get; }

    public int NumberOf(Term step) => numbers[step];

    /// <summary>"[1] × [2]".</summary>
    public string Formula(Operation step) => Write(step, term => $"[{numbers[term]}]");

    /// <summary>"120,000 t × 16 g/Mg".</summary>
    public string Calculation(Operation step, int digits) => Write(step, term => term.ToString(digits));

    private string Write(Operation step, Func<Term, string> operand)
    {
        var text = new StringBuilder();
        Append(text, step, operand);
        return text.ToString();
    }

    private void Append(StringBuilder text, Operation operation, Func<Term, string> operand)
    {
        var (open, between, close) = operation.Kind switch
        {
            OperationKind.Product => ("", " × ", ""),
            OperationKind.Quotient => ("", " ÷ ", ""),
            OperationKind.Difference when operation.Operands[1].Exceeds(operation.Operands[0]) => (
                "max(0, ",
                " − ",
                ")"
            ),
            OperationKind.Difference => ("", " − ", ""),
            OperationKind.Min => ("min(", ", ", ")"),
            OperationKind.Max => ("max(", ", ", ")"),
            _ => ("", " + ", ""),
        };
        text.Append(open);
        for (var i = 0; i < operation.Operands.Count; i++)
        {
            text.Append(i > 0 ? between : "");
            if (operation.Operands[i] is Operation inner && !numbers.ContainsKey(inner))
            {
                var bracketed = NeedsBrackets(operation.Kind, inner.Kind, isFirst: i == 0);
                Append(text.Append(bracketed ? "(" : ""), inner, operand);
                text.Append(bracketed ? ")" : "");
            }
            else
            {
                text.Append(operand(operation.Operands[i]));
            }
        }

        text.Append(close);
    }

    private static bool NeedsBrackets(OperationKind outer, OperationKind inner, bool isFirst) =>
        (outer, inner) switch
        {
            (OperationKind.Min or OperationKind.Max, _) or (_, OperationKind.Min or OperationKind.Max) => false,
            (OperationKind.Product or OperationKind.Quotient, OperationKind.Sum or OperationKind.Difference) => true,


            (OperationKind.Quotient, _)
            or
            (OperationKind.Product, OperationKind.Quotient)
            or (OperationKind.Difference, OperationKind.Sum or OperationKind.Difference) => !isFirst,
            _ => false,
        };
}
