using System.Numerics;
using System.Runtime.CompilerServices;

namespace Inventory.Uncertainty.Sampling;

/// <summary>
/// Functions built from operations that IEEE 754 defines to the last bit, with no fused multiply-add. The platform's
/// own differ between processors, which could change a printed digit. These are good to about six digits.
/// </summary>
internal static class PortableMath
{
    private const float Ln2High = 0.693359375f;
    private const float Ln2Low = -2.12194440e-4f;

    /// <summary>The natural logarithm of positive, normal numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Log(Vector<float> x)
    {
        // x = m × 2ᵉ with m from √½ to √2, and ln m = 2 artanh s.
        var exponent = (Vector.AsVectorInt32(x) - new Vector<int>(0x3F3504F3)) >> 23;
        var m = Vector.AsVectorSingle(Vector.AsVectorInt32(x) - (exponent << 23));
        var s = (m - Vector<float>.One) / (m + Vector<float>.One);
        var s2 = s * s;
        var series = Line(2, 2f / 3, s2) + (s2 * s2 * Line(2f / 5, 2f / 7, s2));
        return (s * series) + (Vector.ConvertToSingle(exponent) * (Ln2High + Ln2Low));
    }

    /// <summary>eˣ for x from −87 to 87.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Exp(Vector<float> x)
    {
        // Adding 1.5 × 2²³ rounds to a whole number k, and leaves it in the low bits. Then eˣ = 2ᵏ × eʳ with a small r.
        var shifted = Line(12582912f, 1.44269504f, x);
        var k = shifted - new Vector<float>(12582912f);
        var r = x - (k * Ln2High) - (k * Ln2Low);
        var r2 = r * r;
        var series =
            Line(1, 1, r) + (r2 * (Line(1f / 2, 1f / 6, r) + (r2 * (Line(1f / 24, 1f / 120, r) + (r2 * (1f / 720))))));
        return Vector.AsVectorSingle(Vector.AsVectorInt32(series) + (Vector.AsVectorInt32(shifted) << 23));
    }

    /// <summary>The middle of one of 2²⁴ equal steps from −1 to 1, chosen by the top bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Uniform(Vector<uint> bits) =>
        Vector.ConvertToSingle((Vector.AsVectorInt32(bits) >> 7) | Vector<int>.One) * (1f / (1 << 24));

    /// <summary>How far into a tail u lies: −ln(1 − u²).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Depth(Vector<float> u) => -Log((Vector<float>.One - u) * (Vector<float>.One + u));

    /// <summary>
    /// The standard normal deviate below which (1 + u) ÷ 2 of all lie, from u and its <see cref="Depth"/> w, by Giles's
    /// polynomials for the inverse error function.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Normal(Vector<float> u, Vector<float> w)
    {
        var t = w - new Vector<float>(2.5f);
        var t2 = t * t;
        var t4 = t2 * t2;
        var p =
            Line(1.50140941f, 0.246640727f, t)
            + (t2 * Line(-0.00417768164f, -0.00125372503f, t))
            + (
                t4
                * (
                    Line(0.00021858087f, -4.39150654e-06f, t)
                    + (t2 * Line(-3.5233877e-06f, 3.43273939e-07f, t))
                    + (t4 * 2.81022636e-08f)
                )
            );
        if (Vector.GreaterThanOrEqualAny(w, new Vector<float>(5)))
        {
            t = Vector.SquareRoot(w) - new Vector<float>(3);
            t2 = t * t;
            t4 = t2 * t2;
            var tail =
                Line(2.83297682f, 1.00167406f, t)
                + (t2 * Line(0.00943887047f, -0.0076224613f, t))
                + (
                    t4
                    * (
                        Line(0.00573950773f, -0.00367342844f, t)
                        + (t2 * Line(0.00134934322f, 0.000100950558f, t))
                        + (t4 * -0.000200214257f)
                    )
                );
            p = Vector.ConditionalSelect(Vector.LessThan(w, new Vector<float>(5)), p, tail);
        }

        return p * (u * 1.41421356f);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Line(float intercept, float slope, Vector<float> x) =>
        new Vector<float>(intercept) + (x * slope);
}
