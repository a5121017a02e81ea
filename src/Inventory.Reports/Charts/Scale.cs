namespace Inventory.Reports.Charts;

/// <summary>An axis with round ticks.</summary>
internal sealed class Scale
{
    private readonly double low;
    private readonly double high;

    private Scale(List<double> ticks, bool isLog)
    {
        (Ticks, IsLog) = (ticks, isLog);
        (low, high) = (Stretch(ticks[0]), Stretch(ticks[^1]));
    }

    public List<double> Ticks { get; }

    public bool IsLog { get; }

    /// <summary>From zero to at least <paramref name="most"/>, in up to six steps.</summary>
    public static Scale Linear(double most)
    {
        most = most > 0 ? Math.Clamp(most, 1e-290, 1e290) : 1;
        var power = Power(Decade(most / 6));
        var step = Array.Find([1, 2, 5, 10], times => most / (times * power) <= 6 + 1e-9) * power;
        var ticks = new List<double> { 0 };
        while (ticks[^1] < most * (1 - 1e-9))
        {
            ticks.Add(ticks.Count * step);
        }

        return new Scale(ticks, isLog: false);
    }

    /// <summary>
    /// Powers of ten around two numbers above zero, in up to <paramref name="steps"/> steps. Where the range holds 1,
    /// that is a tick.
    /// </summary>
    public static Scale Log(double least, double most, int steps = 6)
    {
        var (first, last) = (Decade(Math.Clamp(least, 1e-100, 1e100)), -Decade(1 / Math.Clamp(most, 1e-100, 1e100)));
        last = Math.Max(last, first + 1);
        var stride = (last - first + steps - 1) / steps;
        var ticks = new List<double>();
        for (
            var exponent = (int)Math.Floor((double)first / stride) * stride;
            exponent < last + stride;
            exponent += stride
        )
        {
            ticks.Add(Power(exponent));
        }

        return new Scale(ticks, isLog: true);
    }

    /// <summary>Where a number lies, from 0 to 1. One beyond an end is at that end.</summary>
    public double At(double value) =>
        Math.Round(Math.Clamp((Stretch(Math.Max(value, Ticks[0])) - low) / (high - low), 0, 1), 9);

    // The last bit of a logarithm differs between platforms, so it never decides anything here.
    private static int Decade(double value) => (int)Math.Floor(Math.Log10(value) + 1e-9);

    private static double Power(int exponent) =>
        double.Parse(FormattableString.Invariant($"1e{exponent}"), System.Globalization.CultureInfo.InvariantCulture);

    private double Stretch(double value) => IsLog ? Math.Log10(value) : value;
}
