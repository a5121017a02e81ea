using System.Globalization;

namespace Inventory.Reports.Charts;

/// <summary>An axis with round ticks.</summary>
internal sealed class Scale
{
    private const int UsualSteps = 6;

    /// <summary>The allowance for rounding. The last bit of a logarithm differs between platforms.</summary>
    private const double Slack = 1e-9;

    private static readonly int[] RoundMultiples = [1, 2, 5, 10];

    private readonly double low;
    private readonly double high;

    private Scale(List<double> ticks, bool isLog)
    {
        Ticks = ticks;
        IsLog = isLog;
        low = Stretch(Least);
        high = Stretch(Most);
    }

    /// <summary>Two ticks or more, the least first.</summary>
    public List<double> Ticks { get; }

    public bool IsLog { get; }

    public double Least => Ticks[0];

    public double Most => Ticks[^1];

    /// <summary>From zero to at least <paramref name="most"/>, in up to six steps.</summary>
    public static Scale Linear(double most)
    {
        // The limits keep every tick within what a double holds.
        var end = most > 0 ? Math.Clamp(most, 1e-290, 1e290) : 1;
        var power = PowerOfTen(Decade(end / UsualSteps));
        var step = Array.Find(RoundMultiples, times => end / (times * power) <= UsualSteps + Slack) * power;
        var ticks = new List<double> { 0 };
        while (ticks[^1] < end * (1 - Slack))
        {
            ticks.Add(ticks.Count * step);
        }

        return new Scale(ticks, isLog: false);
    }

    /// <summary>
    /// Powers of ten around two numbers above zero, in up to <paramref name="steps"/> steps. Where the range holds 1,
    /// that is a tick.
    /// </summary>
    public static Scale Log(double least, double most, int steps = UsualSteps)
    {
        static double Limited(double value) => Math.Clamp(value, 1e-100, 1e100);
        var firstDecade = Decade(Limited(least));
        var lastDecade = Math.Max(-Decade(1 / Limited(most)), firstDecade + 1);
        var stride = (lastDecade - firstDecade + steps - 1) / steps;
        var start = (int)Math.Floor((double)firstDecade / stride) * stride;
        var ticks = new List<double>();
        for (var exponent = start; exponent < lastDecade + stride; exponent += stride)
        {
            ticks.Add(PowerOfTen(exponent));
        }

        return new Scale(ticks, isLog: true);
    }

    /// <summary>Where a number lies, from 0 to 1. One beyond an end is at that end.</summary>
    public double At(double value)
    {
        var position = (Stretch(Math.Max(value, Least)) - low) / (high - low);
        return Math.Round(Math.Clamp(position, 0, 1), digits: 9);
    }

    private static int Decade(double value) => (int)Math.Floor(Math.Log10(value) + Slack);

    // Parsing gives the same bits on every platform, which Math.Pow does not promise.
    private static double PowerOfTen(int exponent) =>
        double.Parse(FormattableString.Invariant($"1e{exponent}"), CultureInfo.InvariantCulture);

    private double Stretch(double value) => IsLog ? Math.Log10(value) : value;
}
