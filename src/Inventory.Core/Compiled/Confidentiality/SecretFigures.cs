using System.Globalization;

namespace Inventory.Confidentiality;

/// <summary>Recognises confidential figures as people type them: in any unit of mass, grouped or rounded.</summary>
internal sealed class SecretFigures(IEnumerable<Mass> secrets)
{
    /// <summary>What a conversion by hand may lose, as a part of the figure.</summary>
    private const double Conversion = 1e-4;

    /// <summary>Each figure in each unit, and in thousands and millions of it, from the smallest up.</summary>
    private readonly double[] figures =
    [
        .. from secret in secrets
        where secret.Grams > 0
        from unit in new[] { Unit.Kilogram, Unit.Tonne, Unit.Pound, Unit.ShortTon }
        from multiplier in new[] { 1, 1e3, 1e6 }
        let figure = secret.In(unit) / multiplier
        orderby figure
        select figure,
    ];

    /// <summary>Whether a number is one of the figures.</summary>
    public bool HasExactly(string number) => Readings(number).Any(value => HasNear(value, 0));

    /// <summary>Whether a number is one of the figures, rounded or cut to the digits that it has.</summary>
    public bool HasRounded(string number) =>
        Readings(number)
            .Any(value => HasNear(value, PlaceOfFirstDigit(value) / Math.Pow(10, SignificantDigits(number) - 1)));

    /// <summary>The digits from the first to the last that is not zero.</summary>
    public static int SignificantDigits(string number) => Digits(number.Split('e', 'E')[0]).Trim('0').Length;

    private static double PlaceOfFirstDigit(double value) => Math.Pow(10, Math.Floor(Math.Log10(value) + 1e-12));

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
        var exponentAt = number.IndexOfAny(['e', 'E']) is >= 0 and var at ? at : number.Length;
        var mantissa = number[..exponentAt];
        List<string> readings = [Digits(mantissa)];
        if (mantissa.LastIndexOfAny(['.', ',']) is >= 0 and var mark)
        {
            readings.Add($"{Digits(mantissa[..mark])}.{Digits(mantissa[mark..])}");
        }

        return readings
            .Select(reading => double.Parse(reading + number[exponentAt..], CultureInfo.InvariantCulture))
            .Where(value => value > 0 && double.IsFinite(value));
    }

    private static string Digits(string text) => string.Concat(text.Where(char.IsAsciiDigit));
}
