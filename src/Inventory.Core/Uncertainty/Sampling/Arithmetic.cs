using System.Numerics;
using System.Runtime.CompilerServices;
using Inventory.Uncertainty.Model;

namespace Inventory.Uncertainty.Sampling;

/// <summary>The operations of a trace, on whole blocks of draws.</summary>
internal static class Arithmetic
{
    /// <summary>Computes a node, and returns in how many draws it divided something by zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Apply(in Node node, ReadOnlySpan<Vector<double>> left, ReadOnlySpan<Vector<double>> right, Span<Vector<double>> result)
    {
        left = left[..result.Length];
        right = right[..result.Length];
        switch (node.Kind)
        {
            case NodeKind.Sum:
                for (var i = 0; i < result.Length; i++)
                {
                    result[i] = left[i] + right[i];
                }

                return 0;
            case NodeKind.Product:
                for (var i = 0; i < result.Length; i++)
                {
                    result[i] = left[i] * right[i];
                }

                return 0;
            case NodeKind.Difference:
                for (var i = 0; i < result.Length; i++)
                {
                    result[i] = Vector.ConditionalSelect(Vector.GreaterThan(left[i], right[i]), left[i] - right[i], Vector<double>.Zero);
                }

                return 0;
            case NodeKind.Min or NodeKind.Max:
                var flip = node.Kind == NodeKind.Max ? Vector<long>.AllBitsSet : Vector<long>.Zero;
                for (var i = 0; i < result.Length; i++)
                {
                    result[i] = Vector.ConditionalSelect(Vector.LessThan(left[i], right[i]) ^ flip, left[i], right[i]);
                }

                return 0;
            default:
                return Divide(left, right, result, node.Value);
        }
    }

    // A draw whose divisor is zero says nothing about the ratio, which then keeps its value in the inventory.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Divide(ReadOnlySpan<Vector<double>> left, ReadOnlySpan<Vector<double>> right, Span<Vector<double>> result, double value)
    {
        var unbounded = Vector<long>.Zero;
        for (var i = 0; i < result.Length; i++)
        {
            var isZero = Vector.Equals(right[i], Vector<double>.Zero);
            unbounded -= isZero & Vector.GreaterThan(left[i], Vector<double>.Zero);
            result[i] = Vector.ConditionalSelect(isZero, new Vector<double>(value), left[i] / right[i]);
        }

        return (int)Vector.Sum(unbounded);
    }
}
