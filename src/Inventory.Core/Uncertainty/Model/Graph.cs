using System.Runtime.InteropServices;
using Inventory.Tracing;

namespace Inventory.Uncertainty.Model;

/// <summary>
/// Traces laid out as one list of two-operand steps, each after its operands. A term that cells share stands once.
/// </summary>
internal sealed class Graph(UncertaintySettings defaults)
{
    private readonly List<Node> nodes = [];
    private readonly List<Input?> inputs = [];
    private readonly Dictionary<Term, int> known = [];
    private readonly Dictionary<Input, int> deviates = new(new ErrTogether());

    public ReadOnlySpan<Node> Nodes => CollectionsMarshal.AsSpan(nodes);

    /// <summary>The input of an input's node, or the first input of a deviate's.</summary>
    public Input InputAt(int node) =>
        inputs[node] ?? throw new ArgumentException("The node is an operation.", nameof(node));

    public Spread SpreadAt(int node) => Spread.Of(InputAt(node), defaults);

    /// <summary>Adds a term and all that goes into it, and returns its node.</summary>
    public int Add(Term term)
    {
        if (!known.TryGetValue(term, out var node))
        {
            node = term is Operation operation ? AddOperation(operation) : AddInput((Input)term);
            known[term] = node;
        }

        return node;
    }

    // A long sum takes in each operand as soon as it is there, so that thousands of plants need not be held at once.
    private int AddOperation(Operation operation)
    {
        var kind = operation.Kind switch
        {
            OperationKind.Sum or OperationKind.Citation => NodeKind.Sum,
            OperationKind.Difference => NodeKind.Difference,
            OperationKind.Product => NodeKind.Product,
            OperationKind.Quotient => NodeKind.Quotient,
            OperationKind.Min => NodeKind.Min,
            OperationKind.Max => NodeKind.Max,
            _ => throw new ArgumentOutOfRangeException(
                nameof(operation),
                operation.Kind,
                "The operation has no rule for its uncertainty."
            ),
        };
        var operands = operation.Operands;
        var left = Add(operands[0]);
        for (var i = 1; i < operands.Count; i++)
        {
            var right = Add(operands[i]);

            // Only a sum has more than two operands, so a step before the last is a partial sum.
            var isLast = i == operands.Count - 1;
            var value = isLast ? operation.Base : nodes[left].Value + nodes[right].Value;
            var varies = nodes[left].Varies || nodes[right].Varies;
            left = Append(new Node(kind, left, right, value, varies), null);
        }

        return left;
    }

    private int AddInput(Input input)
    {
        var varies = Spread.Of(input, defaults).Varies;
        var deviate = varies ? DeviateOf(input) : Node.None;
        return Append(new Node(NodeKind.Input, deviate, Node.None, input.Base, varies), input);
    }

    private int DeviateOf(Input input)
    {
        if (!deviates.TryGetValue(input, out var deviate))
        {
            deviate = Append(new Node(NodeKind.Deviate, Node.None, Node.None, Value: 0, Varies: true), input);
            deviates[input] = deviate;
        }

        return deviate;
    }

    private int Append(Node node, Input? input)
    {
        nodes.Add(node);
        inputs.Add(input);
        return nodes.Count - 1;
    }

    /// <summary>The rule of <see cref="Input.DrawGroup"/>.</summary>
    private sealed class ErrTogether : IEqualityComparer<Input>
    {
        public bool Equals(Input? x, Input? y)
        {
            if (x is null || y is null)
            {
                return false;
            }

            if (x.Kind != y.Kind || x.Year != y.Year || x.DrawGroup != y.DrawGroup)
            {
                return false;
            }

            // Without a group, an input errs together only with other copies of the same figure.
            return x.DrawGroup is not null || (x.Subject == y.Subject && x.Source == y.Source);
        }

        public int GetHashCode(Input input) =>
            input.DrawGroup is { } group
                ? HashCode.Combine(group, input.Year)
                : HashCode.Combine(input.Subject, input.Year, input.Source?.Row);
    }
}
