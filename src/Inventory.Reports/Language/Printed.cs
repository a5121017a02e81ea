using System.Globalization;
using Inventory.Text;
using Inventory.Tracing;
using OneOf;

namespace Inventory.Reports.Language;

/// <summary>Numbers as a printed report sets them.</summary>
internal static class Printed
{
    /// <summary>What stands in a table where there is nothing to say.</summary>
    public const string Dash = "–";

    private const char Minus = '−';

    /// <summary>A number whose first digit lies further behind the point than this keeps its exponent.</summary>
    private const int MostPlaces = 10;

    /// <summary>A result: three significant digits unless told otherwise, with trailing zeros.</summary>
    public static string Rounded(double value, int digits = 3)
    {
        var text = Plain(value, digits);
        var lackingZeros = digits - text.TrimStart(Minus, '0', '.').Count(char.IsAsciiDigit);
        if (value == 0 || lackingZeros <= 0 || text.Contains('e'))
        {
            return text;
        }

        var point = text.Contains('.') ? "" : ".";
        return text + point + new string('0', lackingZeros);
    }

    /// <summary>A figure that was given, or a tick of an axis: it has no trailing zeros.</summary>
    public static string Plain(double value, int digits = 6) =>
        WithMinus(value, WithoutExponent(Numbers.Readable(Math.Abs(value), digits)));

    /// <summary>A result that is above a limit, with enough digits that it does not read as the limit.</summary>
    public static string Above(double value, double limit)
    {
        const int MostDigits = 12;
        var digits = Enumerable
            .Range(3, MostDigits - 3)
            .FirstOrDefault(digits => Plain(value, digits) != Plain(limit, digits), MostDigits);
        return Rounded(value, digits);
    }

    public static string TwoDecimals(double value) =>
        WithMinus(value, Math.Abs(value).ToString("0.00", CultureInfo.InvariantCulture));

    /// <summary>Production in kt, to a tenth at least up to 1,000 kt.</summary>
    public static string Kilotonnes(double value) => Rounded(value, digits: value >= 100 ? 4 : 3);

    public static string Count(int count) => Numbers.Readable(count, Numbers.FileDigits);

    /// <summary>The size of a percentage without its sign: "12 %", "3.5 %", or "99.7 %".</summary>
    public static string Percent(double percent) => $"{PercentNumber(percent)}\u00a0%";

    /// <summary>The number of <see cref="Percent"/>, with enough digits that nearly all does not read as 100.</summary>
    public static string PercentNumber(double percent)
    {
        var size = Math.Abs(percent);
        var digits = size switch
        {
            >= 100 => 3,
            >= 99.995 => 5,
            >= 99.95 => 4,
            >= 99.5 => 3,
            _ => 2,
        };
        return Plain(size, digits);
    }

    /// <summary>"+12 %", "−3.5 %" or "0 %".</summary>
    public static string SignedPercent(double percent) => Sign(percent) + Percent(percent);

    public static string Sign(double value) =>
        value switch
        {
            > 0 => "+",
            < 0 => $"{Minus}",
            _ => "",
        };

    /// <summary>A number and its unit, which the end of a line never parts.</summary>
    public static string WithUnit(string number, Unit unit) => $"{number} {unit}".TrimEnd().Replace(' ', '\u00a0');

    public static string Range(string lower, string upper) => $"{lower} to {upper}";

    public static string RoundedRange(double lower, double upper) => Range(Rounded(lower), Rounded(upper));

    public static string PlainRange(double lower, double upper, int digits = 6) =>
        Range(Plain(lower, digits), Plain(upper, digits));

    /// <summary>A number to the digits that a reviewer needs to redo a step.</summary>
    public static string Exact(double value, string unit) =>
        $"{Numbers.Readable(value, DerivationText.Digits)} {unit}".TrimEnd();

    /// <summary>A mass to those digits, or its key with the key's meaning.</summary>
    public static string Exact(OneOf<Mass, NotationKey> value, Unit unit) =>
        value.Match(mass => Exact(mass.In(unit), unit.Symbol), Wording.Explained);

    public static string Exact(Term term) => term.ToString(DerivationText.Digits);

    private static string WithMinus(double value, string size) => value < 0 ? Minus + size : size;

    // Black carbon in kt is often under a millionth, where files turn to an exponent. A report writes the zeros.
    private static string WithoutExponent(string number)
    {
        if (number.Split("e-") is not [var significand, var exponent])
        {
            return number;
        }

        var places = int.Parse(exponent, CultureInfo.InvariantCulture);
        if (places > MostPlaces)
        {
            return number;
        }

        return "0." + new string('0', places - 1) + significand.Replace(".", "", StringComparison.Ordinal);
    }
}
