using System.Numerics;
using System.Runtime.CompilerServices;
using Inventory.Uncertainty.Model;

namespace Inventory.Uncertainty.Sampling;

/// <summary>
/// Turns standard normal deviates z into draws of an input: value × exp(σz) + slope × z, held between zero and a cap.
/// Each side has its own σ or its own slope, such that z = ±1.96 gives the bounds.
/// </summary>
internal readonly struct Distribution
{
    /// <summary>The 97.5th percentile of the standard normal distribution.</summary>
    private const double Z = 1.959963984540054;

    /// <summary>
    /// The widest ratio of bound to value that a lognormal side spans. No deviate then takes the exponent past 87.
    /// </summary>
    private const double WidestRatio = 1e13;

    private readonly double value;
    private readonly double cap;
    private readonly double slopeDown;
    private readonly double slopeUp;
    private readonly float sigmaDown;
    private readonly float sigmaUp;

    public Distribution(Spread spread, double cap)
    {
        value = spread.Value;
        this.cap = cap;
        (sigmaDown, slopeDown) = Side(spread.Lower, spread.Value, spread.Basis);
        (sigmaUp, slopeUp) = Side(spread.Value, spread.Upper, spread.Basis);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw(ReadOnlySpan<Vector<float>> deviates, Span<Vector<double>> draws)
    {
        var middle = new Vector<double>(value);
        var most = new Vector<double>(cap);
        var down = new Vector<double>(slopeDown);
        var up = new Vector<double>(slopeUp);
        var logDown = new Vector<float>(sigmaDown);
        var logUp = new Vector<float>(sigmaUp);
        var isLognormal = sigmaDown != 0 || sigmaUp != 0;
        for (var i = 0; i < deviates.Length; i++)
        {
            // One vector of single-precision deviates gives two vectors of draws.
            var z = deviates[i];
            var first = middle;
            var second = middle;
            if (isLognormal)
            {
                var sigma = Vector.ConditionalSelect(Vector.LessThan(z, Vector<float>.Zero), logDown, logUp);
                var times = PortableMath.Exp(z * sigma);
                first *= Vector.WidenLower(times);
                second *= Vector.WidenUpper(times);
            }

            draws[2 * i] = Shift(first, Vector.WidenLower(z), down, up, most);
            draws[(2 * i) + 1] = Shift(second, Vector.WidenUpper(z), down, up, most);
        }
    }

    private static (float Sigma, double Slope) Side(double low, double high, SpreadBasis basis)
    {
        // No lognormal reaches zero or starts from it. Such a side is normal instead, which still returns the bound.
        var isLognormal = basis == SpreadBasis.Interval && high < low * WidestRatio;
        if (!isLognormal)
        {
            return (0, (high - low) / Z);
        }

        var logOfRatio = PortableMath.Log(new Vector<float>((float)(high / low)))[0];
        return ((float)(logOfRatio / Z), 0);
    }

    /// <summary>Adds the normal part of a draw, and holds the result between zero and the cap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Shift(
        Vector<double> from,
        Vector<double> z,
        Vector<double> down,
        Vector<double> up,
        Vector<double> most
    )
    {
        var slope = Vector.ConditionalSelect(Vector.LessThan(z, Vector<double>.Zero), down, up);

        // The native minimum and maximum differ between processors only for NaN and the sign of zero.
        // Neither arises here.
        return Vector.MinNative(Vector.MaxNative(from + (z * slope), Vector<double>.Zero), most);
    }
}
