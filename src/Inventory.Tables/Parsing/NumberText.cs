using System.Globalization;

namespace Inventory.Tables.Parsing;

/// <summary>A number as it was typed, read in both ways: with a decimal point, and with a decimal comma.</summary>
/// <param name="WithPoint">Its value if the point is the decimal mark, or null if it cannot be.</param>
/// <param name="WithComma">Its value if the comma is.</param>
/// <param name="Bound">'&lt;' or '&gt;' where one stands before it, else '='.</param>
/// <param name="Suffix">What follows it, such as a unit or a footnote's mark.</param>
internal readonly record struct NumberText(double? WithPoint, double? WithComma, char Bound, string Suffix)
{
    private const int LongestNumber = 64;

    /// <summary>Whether the two readings differ, as for 1,234.</summary>
    public bool IsAmbiguous => WithPoint is not null && WithComma is not null && WithPoint != WithComma;

    /// <summary>The mark that this number proves its column to have, if only one reading is possible.</summary>
    public DecimalMark? Evidence =>
        this switch
        {
            { WithComma: null } => DecimalMark.Point,
            { WithPoint: null } => DecimalMark.Comma,
            _ => null,
        };

    /// <summary>
    /// Its value where the decimal mark is not in question. An ambiguous number is read with a decimal point.
    /// </summary>
    public double Value => WithPoint ?? WithComma.GetValueOrDefault();

    /// <summary>The smaller value of an ambiguous number, or null where the number is not ambiguous.</summary>
    public double? SmallerReading =>
        IsAmbiguous ? Math.Min(WithPoint.GetValueOrDefault(), WithComma.GetValueOrDefault()) : null;

    /// <summary>The number that a cleaned cell starts with, or null.</summary>
    /// <param name="text">The cell.</param>
    /// <param name="mayGroup">Whether it may have thousands separators. A share or a coordinate has none.</param>
    public static NumberText? Parse(string text, bool mayGroup = true)
    {
        var rest = text.AsSpan();
        var bound = rest switch
        {
            ['<' or '≤', ..] => '<',
            ['>' or '≥', ..] => '>',
            _ => '=',
        };
        rest = bound == '=' ? rest : rest[1..].TrimStart('=').TrimStart();
        var negative = rest is ['-' or '−' or '–', ..];
        rest = negative || rest is ['+', ..] ? rest[1..] : rest;

        // The digit in "120 1)" is a footnote's.
        var length = MantissaLength(rest is [_, .., ' ', >= '1' and <= '9', ')'] ? rest[..^3] : rest);
        var mantissa = rest[..length];
        var exponent = rest.Slice(length, ExponentLength(rest[length..]));
        if (length == 0 || length + exponent.Length > LongestNumber)
        {
            return null;
        }

        var suffix = rest[(length + exponent.Length)..].Trim();
        var isFootnote = exponent.IsEmpty && mantissa is not "10" && Flags.IsNumbered(suffix);
        if (!isFootnote && ContinuesNumber(suffix))
        {
            return null;
        }

        var sign = negative ? -1 : 1;
        var point = sign * Read(mantissa, exponent, '.', mayGroup);
        var comma = mantissa.ContainsAny('.', ',') ? sign * Read(mantissa, exponent, ',', mayGroup) : point;

        // Adding zero turns -0 into 0.
        return point is null && comma is null
            ? null
            : new NumberText(point + 0.0, comma + 0.0, bound, suffix.ToString());
    }

    /// <summary>Its value under a decimal mark, or null where it cannot be read with that mark.</summary>
    public double? With(DecimalMark mark) => mark == DecimalMark.Point ? WithPoint : WithComma;

    // 10³ and 1-2 are not the numbers 10 and 1 with something harmless after them.
    private static bool ContinuesNumber(ReadOnlySpan<char> suffix) =>
        !suffix.IsEmpty && (char.IsNumber(suffix[0]) || ".,-–+/^×:'’".Contains(suffix[0]));

    // A mantissa has digits, and marks that a digit follows. It may also end in its decimal mark, as "12." does.
    private static int MantissaLength(ReadOnlySpan<char> text)
    {
        var length = 0;
        while (length < text.Length && (char.IsAsciiDigit(text[length]) || IsMarkBeforeDigit(text, length)))
        {
            length++;
        }

        var endsInMark = length > 0 && text[length..] is ['.' or ','] or ['.', 'e' or 'E', ..];
        return endsInMark ? length + 1 : length;
    }

    private static bool IsMarkBeforeDigit(ReadOnlySpan<char> text, int at) =>
        text[at..] switch
        {
            ['.' or ',', >= '0' and <= '9', ..] => true,
            [' ' or '\'' or '’', >= '0' and <= '9', ..] => at > 0,
            _ => false,
        };

    private static int ExponentLength(ReadOnlySpan<char> text)
    {
        var start = text switch
        {
            ['e' or 'E', '+' or '-' or '−', ..] => 2,
            ['e' or 'E', ..] => 1,
            _ => 0,
        };
        var end = start;
        while (start > 0 && end < text.Length && char.IsAsciiDigit(text[end]))
        {
            end++;
        }

        return end > start ? end : 0;
    }

    private static double? Read(ReadOnlySpan<char> mantissa, ReadOnlySpan<char> exponent, char mark, bool mayGroup)
    {
        var at = mantissa.IndexOf(mark);
        var whole = at < 0 ? mantissa : mantissa[..at];
        var fraction = at < 0 ? [] : mantissa[(at + 1)..];
        var isWholeSound =
            !whole.ContainsAnyExceptInRange('0', '9') || (mayGroup && exponent.IsEmpty && IsGrouped(whole));
        if (!isWholeSound || fraction.ContainsAnyExceptInRange('0', '9'))
        {
            return null;
        }

        Span<char> plain = stackalloc char[LongestNumber];
        var length = 0;
        foreach (var c in mantissa)
        {
            if (c == mark || char.IsAsciiDigit(c))
            {
                plain[length++] = c == mark ? '.' : c;
            }
        }

        exponent.Replace(plain[length..], '−', '-');
        const NumberStyles Styles = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        var digits = plain[..(length + exponent.Length)];
        return double.TryParse(digits, Styles, CultureInfo.InvariantCulture, out var value) ? value : null;
    }

    // The first group has one to three digits and does not start with 0. Each other has three, after the same separator.
    private static bool IsGrouped(ReadOnlySpan<char> whole)
    {
        var first = whole.IndexOfAnyExceptInRange('0', '9');
        if (first is < 1 or > 3 || whole[0] == '0' || (whole.Length - first) % 4 != 0)
        {
            return false;
        }

        for (var i = first; i < whole.Length; i += 4)
        {
            if (whole[i] != whole[first] || whole.Slice(i + 1, 3).ContainsAnyExceptInRange('0', '9'))
            {
                return false;
            }
        }

        return true;
    }
}
