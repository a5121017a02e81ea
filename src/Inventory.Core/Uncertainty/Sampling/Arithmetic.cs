using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Inventory.Uncertainty.Model;

namespace Inventory.Uncertainty.Sampling;

/// <summary>The operations of a trace, on whole blocks of draws.</summary>
internal static class Arithmetic
{
    private interface IOperator
    {
        static abstract Vector<double> Of(Vector<double> left, Vector<double> right);
    }

    /// <summary>
    /// Computes a node, and returns in how many draws it divided something by zero. The length is a multiple of four.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Apply(
        in Node node,
        ReadOnlySpan<Vector<double>> left,
        ReadOnlySpan<Vector<double>> right,
        Span<Vector<double>> result
    ) =>
        node.Kind switch
        {
            NodeKind.Sum => Apply<Sum>(left, right, result),
            NodeKind.Product => Apply<Product>(left, right, result),
            NodeKind.Difference => Apply<Difference>(left, right, result),
            NodeKind.Min => Apply<Min>(left, right, result),
            NodeKind.Max => Apply<Max>(left, right, result),
            _ => Divide(left, right, result, node.Value),
        };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Apply<T>(
        ReadOnlySpan<Vector<double>> left,
        ReadOnlySpan<Vector<double>> right,
        Span<Vector<double>> result
    )
        where T : struct, IOperator
    {
        // The slices check the lengths once, so that the loop need not.
        ref var a = ref MemoryMarshal.GetReference(left[..result.Length]);
        ref var b = ref MemoryMarshal.GetReference(right[..result.Length]);
        ref var c = ref MemoryMarshal.GetReference(result);
        for (nint i = 0; i + 4 <= result.Length; i += 4)
        {
            Unsafe.Add(ref c, i) = T.Of(Unsafe.Add(ref a, i), Unsafe.Add(ref b, i));
            Unsafe.Add(ref c, i + 1) = T.Of(Unsafe.Add(ref a, i + 1), Unsafe.Add(ref b, i + 1));
            Unsafe.Add(ref c, i + 2) = T.Of(Unsafe.Add(ref a, i + 2), Unsafe.Add(ref b, i + 2));
            Unsafe.Add(ref c, i + 3) = T.Of(Unsafe.Add(ref a, i + 3), Unsafe.Add(ref b, i + 3));
        }

        return 0;
    }

    // A draw whose divisor is zero says nothing about the ratio, which then keeps its value in the inventory.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Divide(
        ReadOnlySpan<Vector<double>> left,
        ReadOnlySpan<Vector<double>> right,
        Span<Vector<double>> result,
        double value
    )
    {
        var unbounded = Vector<long>.Zero;
        for (var i = 0; i < result.Length; i++)
        {
            var isZero = Vector.Equals(right[i], Vector<double>.Zero);

            // A true comparison is -1, so subtracting it counts.
            unbounded -= isZero & Vector.GreaterThan(left[i], Vector<double>.Zero);
            result[i] = Vector.ConditionalSelect(isZero, new Vector<double>(value), left[i] / right[i]);
        }

        return (int)Vector.Sum(unbounded);
    }

    private readonly struct Sum : IOperator
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<double> Of(Vector<double> left, Vector<double> right) => left + right;
    }

    private readonly struct Product : IOperator
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<double> Of(Vector<double> left, Vector<double> right) => left * right;
    }

    private readonly struct Difference : IOperator
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<double> Of(Vector<double> left, Vector<double> right) =>
            Vector.ConditionalSelect(Vector.GreaterThan(left, right), left - right, Vector<double>.Zero);
    }

    private readonly struct Min : IOperator
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<double> Of(Vector<double> left, Vector<double> right) =>
            Vector.ConditionalSelect(Vector.LessThan(left, right), left, right);
    }

    private readonly struct Max : IOperator
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<double> Of(Vector<double> left, Vector<double> right) =>
            Vector.ConditionalSelect(Vector.LessThan(left, right), right, left);
    }
}
