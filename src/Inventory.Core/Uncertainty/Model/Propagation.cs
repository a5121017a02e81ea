namespace Inventory.Uncertainty.Model;

/// <summary>
/// Approach 1. One pass from a result back to its inputs gives its slope in each (reverse-mode differentiation). For a
/// product of independent inputs that is √(U₁² + U₂²), for a sum it is quadrature, and a shared input counts once.
/// </summary>
/// <param name="graph">The traces.</param>
/// <param name="oftenDividesByZero">Whether Monte Carlo found a quotient's divisor to be zero too often.</param>
internal sealed class Propagation(Graph graph, Func<int, bool> oftenDividesByZero)
{
    private readonly double[] slopes = new double[graph.Nodes.Length];
    private readonly Effect?[] pending = new Effect?[graph.Nodes.Length];

    public Propagated Of(int result)
    {
        var nodes = graph.Nodes;
        var (found, effects) = (new Propagated(), new List<Effect>());
        slopes[result] = 1;
        for (var at = result; at >= 0; at = slopes.AsSpan(0, at).LastIndexOfAnyExcept(0.0))
        {
            var (node, slope) = (nodes[at], slopes[at]);
            slopes[at] = 0;
            switch (node.Kind)
            {
                case NodeKind.Deviate:
                    pending[at] = null;
                    break;
                case NodeKind.Input:
                    Reach(at, slope, found, effects);
                    break;
                default:
                    var (left, right) = Slopes(node, nodes[node.Left].Value, nodes[node.Right].Value);
                    slopes[node.Left] = Effect.Net(slopes[node.Left], slope * left);
                    slopes[node.Right] = Effect.Net(slopes[node.Right], slope * right);
                    found.DividesByZero |= node.Kind == NodeKind.Quotient && oftenDividesByZero(at);
                    break;
            }
        }

        Quadrature.Combine(nodes[result].Value, effects, found);
        return found;
    }

    private static (double Left, double Right) Slopes(Node node, double left, double right) =>
        node.Kind switch
        {
            NodeKind.Product => (right, left),
            NodeKind.Quotient => (1 / right, -node.Value / right),
            NodeKind.Difference => Tolerance.Above(right, left) ? (0, 0) : (1, -1),
            NodeKind.Min => Tolerance.Above(left, right) ? (0, 1) : (1, 0),
            NodeKind.Max => Tolerance.Above(right, left) ? (0, 1) : (1, 0),
            _ => (1, 1),
        };

    private void Reach(int at, double slope, Propagated found, List<Effect> effects)
    {
        var (input, spread, deviate) = (graph.InputAt(at), graph.SpreadAt(at), graph.Nodes[at].Left);
        if (spread.Basis == SpreadBasis.None)
        {
            found.WithoutInterval.Add(input);
        }
        else if (spread.Basis == SpreadBasis.Default && spread.Value > 0)
        {
            found.TakingDefault.Add(input);
        }

        if (deviate == Node.None)
        {
            return;
        }

        if (pending[deviate] is not { } effect)
        {
            effects.Add(effect = pending[deviate] = new Effect(input));

            // The pass then stops at the deviate, which stands before all its inputs, and clears it for the next
            // figure.
            slopes[deviate] = 1;
        }

        effect.Add(spread, slope);
    }
}
