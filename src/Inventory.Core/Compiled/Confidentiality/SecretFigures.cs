using System.Globalization;

namespace Inventory.Confidentiality;

/// <summary>Recognises confidential figures as people type them: in any unit of mass, grouped or rounded.</summary>
internal sealed class SecretFigures(IEnumerable<Mass> secrets)
{
    /// <summary>What a conversion by hand may lose, as a part of the figure.</summary>
    private const double Conversion = 1e-4;

    /// <summary>Keeps a power of ten from falling short of its exponent through the rounding of a logarithm.</summary>
    private const double Margin = 1e-12;

    private static readonly Unit[] Units = [Unit.Kilogram, Unit.Tonne, Unit.Pound, Unit.ShortTon];
    private static readonly double[] Multiples = [1, 1e3, 1e6];

    /// <summary>Each figure in each unit, and in thousands and millions of it, from the smallest up.</summary>
    private readonly double[] figures = [.. secrets.Where(secret => secret.Grams > 0).SelectMany(InAnyUnit).Order()];

    /// <summary>Whether a number is one of the figures.</summary>
    public bool HasExactly(string number) => Readings(number).Any(value => HasNear(value, 0));

    /// <summary>Whether a number is one of the figures, rounded or cut to the digits that it has.</summary>
    public bool HasRounded(string number) =>
        Readings(number).Any(value => HasNear(value, PlaceOfLastDigit(value, SignificantDigits(number))));

    /// <summary>The digits from the first to the last that is not zero.</summary>
    public static int SignificantDigits(string number) => Digits(Mantissa(number)).Trim('0').Length;

    private static IEnumerable<double> InAnyUnit(Mass secret) =>
        Units.SelectMany(unit => Multiples.Select(multiple => secret.In(unit) / multiple));

    /// <summary>What the last significant digit counts, such as 100 for 12,300 with three digits.</summary>
    private static double PlaceOfLastDigit(double value, int digits)
    {
        var placeOfFirst = Math.Pow(10, Math.Floor(Math.Log10(value) + Margin));
        return placeOfFirst / Math.Pow(10, digits - 1);
    }

    private bool HasNear(double value, double distance)
    {
        distance = Math.Max(distance, Conversion * value);
        var found = Array.BinarySearch(figures, value - distance);
        var next = found < 0 ? ~found : found + 1;
        return next < figures.Length && figures[next] < value + distance;
    }

    // Nobody says whether the last point or comma groups thousands or starts the decimals, so both are tried.
    private static IEnumerable<double> Readings(string number)
    {
        var mantissa = Mantissa(number);
        var exponent = number[mantissa.Length..];
        List<string> readings = [Digits(mantissa)];
        var mark = mantissa.LastIndexOfAny(['.', ',']);
        if (mark >= 0)
        {
            readings.Add($"{Digits(mantissa[..mark])}.{Digits(mantissa[mark..])}");
        }

        return readings
            .Select(reading => double.Parse(reading + exponent, CultureInfo.InvariantCulture))
            .Where(value => value > 0 && double.IsFinite(value));
    }

    private static string Mantissa(string number) => number.Split('e', 'E')[0];

    private static string Digits(string text) => string.Concat(text.Where(char.IsAsciiDigit));
}
