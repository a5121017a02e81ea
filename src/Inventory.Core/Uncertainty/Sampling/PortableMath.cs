using System.Numerics;
using System.Runtime.CompilerServices;

namespace Inventory.Uncertainty.Sampling;

/// <summary>
/// Functions built from operations that IEEE 754 defines to the last bit, with no fused multiply-add. The platform's
/// own differ between processors, which could change a printed digit. These are good to about six digits.
/// </summary>
internal static class PortableMath
{
    // ln 2 is split in two, so that a whole number times the first part is exact.
    private const float Ln2High = 0.693359375f;
    private const float Ln2Low = -2.12194440e-4f;
    private const float Log2OfE = 1.44269504f;
    private const float RootOfTwo = 1.41421356f;
    private const int BitsOfRootOfHalf = 0x3F3504F3;
    private const int MantissaBits = 23;

    /// <summary>1.5 × 2²³. Adding it rounds a number to a whole one, and leaves that in the low bits.</summary>
    private const float Rounder = 12582912f;

    /// <summary>From this <see cref="Depth"/> on, the polynomial for the tails is used.</summary>
    private const float TailDepth = 5;

    /// <summary>The natural logarithm of positive, normal numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Log(Vector<float> x)
    {
        // x = m × 2ᵉ with m from √½ to √2, and ln m = 2 artanh s.
        var exponent = (Vector.AsVectorInt32(x) - new Vector<int>(BitsOfRootOfHalf)) >> MantissaBits;
        var m = Vector.AsVectorSingle(Vector.AsVectorInt32(x) - (exponent << MantissaBits));
        var s = (m - Vector<float>.One) / (m + Vector<float>.One);
        var s2 = s * s;
        var series = Line(2, 2f / 3, s2) + (s2 * s2 * Line(2f / 5, 2f / 7, s2));
        return (s * series) + (Vector.ConvertToSingle(exponent) * (Ln2High + Ln2Low));
    }

    /// <summary>eˣ for x from −87 to 87.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Exp(Vector<float> x)
    {
        // eˣ = 2ᵏ × eʳ, with a whole k and a small r.
        var shifted = Line(Rounder, Log2OfE, x);
        var k = shifted - new Vector<float>(Rounder);
        var r = x - (k * Ln2High) - (k * Ln2Low);
        var r2 = r * r;
        var fromFourthPower = Line(1f / 24, 1f / 120, r) + (r2 * (1f / 720));
        var fromSquare = Line(1f / 2, 1f / 6, r) + (r2 * fromFourthPower);
        var series = Line(1, 1, r) + (r2 * fromSquare);
        return Vector.AsVectorSingle(Vector.AsVectorInt32(series) + (Vector.AsVectorInt32(shifted) << MantissaBits));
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
        var polynomial = CentralPolynomial(w - new Vector<float>(2.5f));
        if (Vector.GreaterThanOrEqualAny(w, new Vector<float>(TailDepth)))
        {
            var tail = TailPolynomial(Vector.SquareRoot(w) - new Vector<float>(3));
            polynomial = Vector.ConditionalSelect(Vector.LessThan(w, new Vector<float>(TailDepth)), polynomial, tail);
        }

        return polynomial * (u * RootOfTwo);
    }

    // The grouping of the terms decides the last bit, and so the draws of every seed. It must not change.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> CentralPolynomial(Vector<float> t)
    {
        var t2 = t * t;
        var t4 = t2 * t2;
        var low = Line(1.50140941f, 0.246640727f, t) + (t2 * Line(-0.00417768164f, -0.00125372503f, t));
        var high = Line(0.00021858087f, -4.39150654e-06f, t) + (t2 * Line(-3.5233877e-06f, 3.43273939e-07f, t));
        return low + (t4 * (high + (t4 * 2.81022636e-08f)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> TailPolynomial(Vector<float> t)
    {
        var t2 = t * t;
        var t4 = t2 * t2;
        var low = Line(2.83297682f, 1.00167406f, t) + (t2 * Line(0.00943887047f, -0.0076224613f, t));
        var high = Line(0.00573950773f, -0.00367342844f, t) + (t2 * Line(0.00134934322f, 0.000100950558f, t));
        return low + (t4 * (high + (t4 * -0.000200214257f)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Line(float intercept, float slope, Vector<float> x) =>
        new Vector<float>(intercept) + (x * slope);
}
