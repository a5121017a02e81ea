namespace Inventory.Uncertainty.Model;

/// <summary>
/// Approach 1. One pass from a result back to its inputs gives its slope in each (reverse-mode differentiation). For a
/// product of independent inputs that is √(U₁² + U₂²), for a sum it is quadrature, and a shared input counts once.
/// </summary>
/// <param name="graph">The traces.</param>
/// <param name="oftenDividesByZero">Whether Monte Carlo found a quotient's divisor to be zero too often.</param>
internal sealed class Propagation(Graph graph, Func<int, bool> oftenDividesByZero)
{
    /// <summary>The result's slope in each node that the pass has yet to visit. All are zero between passes.</summary>
    private readonly double[] slopes = new double[graph.Nodes.Length];

    /// <summary>The effect of each deviate that the pass has yet to visit.</summary>
    private readonly Effect?[] pending = new Effect?[graph.Nodes.Length];

    public Propagated Of(int result)
    {
        var nodes = graph.Nodes;
        var found = new Propagated();
        var effects = new List<Effect>();
        slopes[result] = 1;
        for (var at = result; at >= 0; at = LastWithSlope(before: at))
        {
            var node = nodes[at];
            var slope = slopes[at];
            slopes[at] = 0;
            switch (node.Kind)
            {
                case NodeKind.Deviate:
                    pending[at] = null;
                    break;
                case NodeKind.Input:
                    VisitInput(at, slope, found, effects);
                    break;
                default:
                    var (left, right) = Slopes(node, nodes[node.Left].Value, nodes[node.Right].Value);
                    slopes[node.Left] = Effect.Net(slopes[node.Left], slope * left);
                    slopes[node.Right] = Effect.Net(slopes[node.Right], slope * right);
                    found.DividesByZero |= node.Kind == NodeKind.Quotient && oftenDividesByZero(at);
                    break;
            }
        }

        var sum = new Quadrature(nodes[result].Value, effects);
        found.Bounds = sum.Bounds;
        found.FailedAssumptions.AddRange(sum.FailedAssumptions());
        found.Drivers.AddRange(sum.Drivers());
        return found;
    }

    /// <summary>The slope of an operation in each of its operands.</summary>
    private static (double Left, double Right) Slopes(Node node, double left, double right) =>
        node.Kind switch
        {
            NodeKind.Product => (right, left),
            NodeKind.Quotient => (1 / right, -node.Value / right),

            // A difference is cut at zero, and then neither operand moves it.
            NodeKind.Difference when Tolerance.Above(right, left) => (0, 0),
            NodeKind.Difference => (1, -1),
            NodeKind.Min when Tolerance.Above(left, right) => (0, 1),
            NodeKind.Max when Tolerance.Above(right, left) => (0, 1),
            NodeKind.Min or NodeKind.Max => (1, 0),
            _ => (1, 1),
        };

    private int LastWithSlope(int before) => slopes.AsSpan(0, before).LastIndexOfAnyExcept(0.0);

    private void VisitInput(int at, double slope, Propagated found, List<Effect> effects)
    {
        var input = graph.InputAt(at);
        var spread = graph.SpreadAt(at);
        if (spread.Basis == SpreadBasis.None)
        {
            found.WithoutInterval.Add(input);
        }
        else if (spread.Basis == SpreadBasis.Default && spread.Value > 0)
        {
            found.TakingDefault.Add(input);
        }

        var deviate = graph.Nodes[at].Left;
        if (deviate == Node.None)
        {
            return;
        }

        if (pending[deviate] is not { } effect)
        {
            effect = new Effect(input);
            effects.Add(effect);
            pending[deviate] = effect;

            // A deviate stands before all its inputs. Any slope makes the pass visit it after them, and clear it.
            slopes[deviate] = 1;
        }

        effect.Add(spread, slope);
    }
}
