using System.Globalization;

namespace Inventory.Text;

/// <summary>Writes numbers the same way on every machine and in every locale.</summary>
internal static class Numbers
{
    /// <summary>The significant digits of CSV and JSON.</summary>
    public const int FileDigits = 12;

    // The last bits of a double depend on the order of a sum. Dropping them first settles ties the same way each time.
    private const int TrustedDigits = 14;

    /// <summary>
    /// A number for files: at most <paramref name="digits"/> significant digits (1 to 13), no grouping.
    /// </summary>
    public static string Format(double value, int digits = FileDigits) => Write(value, digits, grouped: false);

    /// <summary>A number for people: few digits, and commas between thousands.</summary>
    public static string Readable(double value, int digits = 4) => Write(value, digits, grouped: true);

    /// <summary>A change for people: three digits, and a sign unless it is zero.</summary>
    public static string Signed(double value) => (value > 0 ? "+" : "") + Readable(value, 3);

    /// <summary>A whole number with all its digits, such as a seed.</summary>
    public static string Whole(long value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>The value that <see cref="Format"/> would write.</summary>
    public static double Round(double value, int digits = FileDigits) =>
        double.Parse(Format(value, digits), CultureInfo.InvariantCulture);

    private static string Write(double value, int digits, bool grouped)
    {
        if (!double.IsFinite(value))
        {
            throw new ArgumentOutOfRangeException(nameof(value), value, "Only finite numbers are written.");
        }

        // Small whole numbers are the commonest, and need no rounding.
        if (value == 0 || (double.IsInteger(value) && Math.Abs(value) < 1000 && digits >= 3))
        {
            return Whole((long)value);
        }

        var (significand, exponent) = Decompose(Math.Abs(value), digits);
        var text = exponent switch
        {
            < -6 or > 14 => Scientific(significand, exponent),
            < 0 => "0." + new string('0', -exponent - 1) + significand,
            _ => Positional(significand, exponent + 1, grouped),
        };
        return value < 0 ? "-" + text : text;
    }

    /// <summary>
    /// The rounded digits of a positive number without trailing zeros, and the power of ten of the first.
    /// </summary>
    private static (string Significand, int Exponent) Decompose(double value, int digits)
    {
        // The text has the form 1.2345678901234E+005, with all the trusted digits.
        Span<char> text = stackalloc char[24];
        value.TryFormat(text, out var length, "E13", CultureInfo.InvariantCulture);
        var exponent = int.Parse(
            text[(TrustedDigits + 2)..length],
            NumberStyles.AllowLeadingSign,
            CultureInfo.InvariantCulture
        );

        // The first digit takes the place of the point, so that all digits can be read as one whole number.
        text[1] = text[0];
        var allDigits = long.Parse(text.Slice(1, TrustedDigits), CultureInfo.InvariantCulture);
        var divisor = (long)Math.Pow(10, TrustedDigits - digits);
        var rounded = ((allDigits + (divisor / 2)) / divisor).ToString(CultureInfo.InvariantCulture);

        // Rounding 999 up gives one digit more.
        var carry = rounded.Length - digits;
        return (rounded.TrimEnd('0'), exponent + carry);
    }

    private static string Scientific(string significand, int exponent)
    {
        var mantissa = significand.Length > 1 ? significand.Insert(1, ".") : significand;
        return $"{mantissa}e{exponent.ToString("+00;-00", CultureInfo.InvariantCulture)}";
    }

    private static string Positional(string significand, int wholeDigits, bool grouped)
    {
        var whole = significand.PadRight(wholeDigits, '0')[..wholeDigits];
        for (var at = wholeDigits - 3; grouped && at > 0; at -= 3)
        {
            whole = whole.Insert(at, ",");
        }

        return significand.Length > wholeDigits ? $"{whole}.{significand[wholeDigits..]}" : whole;
    }
}
