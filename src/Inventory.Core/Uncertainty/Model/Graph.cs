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

    /// <summary>The name under which the inputs of one deviate are shown.</summary>
    public static string NameOf(Input input) => input.DrawGroup ?? input.Label ?? "";

    /// <summary>The input of an input's node, or the first input of a deviate's.</summary>
    public Input InputAt(int node) =>
        inputs[node] ?? throw new ArgumentException("The node is an operation.", nameof(node));

    public Spread SpreadAt(int node) => Spread.Of(InputAt(node), defaults);

    /// <summary>Adds a term and all that goes into it, and returns its node.</summary>
    public int Add(Term term)
    {
        if (!known.TryGetValue(term, out var node))
        {
            node = known[term] = term is Operation operation ? AddOperation(operation) : AddInput((Input)term);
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
            var value = i == operands.Count - 1 ? operation.Base : nodes[left].Value + nodes[right].Value;
            left = Append(new Node(kind, left, right, value, nodes[left].Varies || nodes[right].Varies), null);
        }

        return left;
    }

    private int AddInput(Input input)
    {
        var deviate = Node.None;
        if (Spread.Of(input, defaults).Varies && !deviates.TryGetValue(input, out deviate))
        {
            deviate = deviates[input] = Append(new Node(NodeKind.Deviate, Node.None, Node.None, 0, true), input);
        }

        return Append(new Node(NodeKind.Input, deviate, Node.None, input.Base, deviate != Node.None), input);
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
        public bool Equals(Input? x, Input? y) =>
            x is not null
            && y is not null
            && x.Kind == y.Kind
            && x.Year == y.Year
            && x.DrawGroup == y.DrawGroup
            && (x.DrawGroup is not null || (x.Subject == y.Subject && x.Source == y.Source));

        public int GetHashCode(Input input) =>
            input.DrawGroup is { } group
                ? HashCode.Combine(group, input.Year)
                : HashCode.Combine(input.Subject, input.Year, input.Source?.Row);
    }
}
