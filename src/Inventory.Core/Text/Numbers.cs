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

        if (value == 0)
        {
            return "0";
        }

        var (significand, exponent) = Decompose(Math.Abs(value), digits);
        var text = exponent switch
        {
            < -6 or > 14 =>
                $"{significand[0]}{(significand.Length > 1 ? "." : "")}{significand[1..]}e{(exponent < 0 ? "-" : "+")}{Math.Abs(exponent):00}",
            < 0 => "0." + new string('0', -exponent - 1) + significand,
            _ => Positional(significand, exponent + 1, grouped),
        };
        return value < 0 ? "-" + text : text;
    }

    private static (string Significand, int Exponent) Decompose(double value, int digits)
    {
        Span<char> text = stackalloc char[24];
        value.TryFormat(text, out var length, "E13", CultureInfo.InvariantCulture);
        var exponent = int.Parse(
            text[(TrustedDigits + 2)..length],
            NumberStyles.AllowLeadingSign,
            CultureInfo.InvariantCulture
        );
        text[1] = text[0];
        var all = long.Parse(text.Slice(1, TrustedDigits), CultureInfo.InvariantCulture);
        var dropped = (long)Math.Pow(10, TrustedDigits - digits);
        var kept = ((all + (dropped / 2)) / dropped).ToString(CultureInfo.InvariantCulture);
        return (kept.TrimEnd('0'), exponent + kept.Length - digits);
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
