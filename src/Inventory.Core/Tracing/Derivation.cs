using System.Text;
using static Inventory.Tracing.OperationKind;

namespace Inventory.Tracing;

/// <summary>
/// A term laid out as numbered steps: its inputs first, then each named operation after those that it uses.
/// </summary>
internal sealed class Derivation
{
    private readonly List<Term> inputs = [];
    private readonly List<Operation> steps = [];
    private readonly Dictionary<Term, int> numbers = [];

    public Derivation(Term result)
    {
        Collect(result, seen: [], isResult: true);
        foreach (var term in inputs.Concat(steps))
        {
            numbers[term] = numbers.Count + 1;
        }
    }

    /// <summary>Each is an <see cref="Input"/> or the citation of another cell.</summary>
    public IReadOnlyList<Term> Inputs => inputs;

    /// <summary>The operations that have a label, and the result. The others are written inside these.</summary>
    public IReadOnlyList<Operation> Operations => steps;

    /// <summary>The number of an input or a step, from 1.</summary>
    public int NumberOf(Term step) => numbers[step];

    /// <summary>"[1] × [2]".</summary>
    public string Formula(Operation step) => Write(step, term => $"[{numbers[term]}]");

    /// <summary>"120,000 t × 16 g/Mg".</summary>
    public string Calculation(Operation step, int digits) => Write(step, term => term.ToString(digits));

    private void Collect(Term term, HashSet<Term> seen, bool isResult)
    {
        if (!seen.Add(term))
        {
            return;
        }

        if (term is not Operation { Kind: not Citation } operation)
        {
            inputs.Add(term);
            return;
        }

        for (var i = 0; i < operation.Operands.Count; i++)
        {
            Collect(operation.Operands[i], seen, isResult: false);
        }

        if (isResult || operation.Label is not null)
        {
            steps.Add(operation);
        }
    }

    private string Write(Operation step, Func<Term, string> show)
    {
        var text = new StringBuilder();
        Append(text, step, show);
        return text.ToString();
    }

    private void Append(StringBuilder text, Operation operation, Func<Term, string> show)
    {
        var notation = NotationOf(operation);
        text.Append(notation.Open);
        for (var i = 0; i < operation.Operands.Count; i++)
        {
            if (i > 0)
            {
                text.Append(notation.Between);
            }

            var operand = operation.Operands[i];
            if (operand is not Operation inner || numbers.ContainsKey(inner))
            {
                text.Append(show(operand));
            }
            else if (NeedsBrackets(operation.Kind, inner.Kind, isFirst: i == 0))
            {
                text.Append('(');
                Append(text, inner, show);
                text.Append(')');
            }
            else
            {
                Append(text, inner, show);
            }
        }

        text.Append(notation.Close);
    }

    private static Notation NotationOf(Operation operation) =>
        operation.Kind switch
        {
            Product => new Notation(" × "),
            Quotient => new Notation(" ÷ "),
            Difference when IsCutOffAtZero(operation) => new Notation(" − ", Open: "max(0, ", Close: ")"),
            Difference => new Notation(" − "),
            Min => new Notation(", ", Open: "min(", Close: ")"),
            Max => new Notation(", ", Open: "max(", Close: ")"),
            _ => new Notation(" + "),
        };

    private static bool IsCutOffAtZero(Operation difference) => difference.Operands[1].Exceeds(difference.Operands[0]);

    private static bool NeedsBrackets(OperationKind outer, OperationKind inner, bool isFirst) =>
        inner switch
        {
            Sum or Difference => outer is Product or Quotient || (outer is Difference && !isFirst),
            Product => outer is Quotient && !isFirst,
            Quotient => outer is Product or Quotient && !isFirst,
            _ => false,
        };

    /// <summary>What is written between the operands of an operation, and around them.</summary>
    private readonly record struct Notation(string Between, string Open = "", string Close = "");
}
