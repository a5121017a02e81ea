using System.Globalization;
using System.Text.RegularExpressions;
using ExcelNumberFormat;
using Inventory.Tables.Parsing;

namespace Inventory.Tables.Workbooks.Sheets;

/// <summary>A number whose format shows more than its digits, or shows other digits.</summary>
/// <param name="Code">The number format, such as <c>#,##0, "kt"</c>.</param>
/// <param name="Text">What the cell shows.</param>
/// <param name="Words">The text beside the digits, or in their place.</param>
internal sealed record ShownNumber(string Code, string Text, string Words)
{
    /// <summary>The stored number divided by the shown one: 1,000 where 20000 shows as 20.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>"&lt;" or "&gt;" where one is shown before the digits, or else "".</summary>
    public string Bound { get; init; } = "";

    /// <summary>The notation key that is shown in place of the number.</summary>
    public NotationKey? Key { get; init; }
}

/// <summary>The parts of a cell's style that change what a reader takes it to say.</summary>
internal sealed partial class CellFormat
{
    private const double DaysFrom1900To1904 = 1462;
    private const double LastDay = 2_958_465;

    private readonly string code;
    private readonly NumberFormat? format;
    private readonly bool mayScale;

    /// <param name="code">The number format.</param>
    public CellFormat(string code)
    {
        this.code = code;
        var withoutLiterals = Literals().Replace(code, "");
        ShowsOnlyMonth =
            withoutLiterals.AsSpan().ContainsAny('y', 'Y')
            && withoutLiterals.AsSpan().ContainsAny('m', 'M')
            && !withoutLiterals.AsSpan().ContainsAny('d', 'D');
        IsPercent = withoutLiterals.Contains('%');
        mayScale = ScalingComma().IsMatch(withoutLiterals);
        var isDigitsOnly = !mayScale && (code == "General" || code.All("0#?.,%E+-@ ".Contains));
        format = isDigitsOnly ? null : new NumberFormat(code);
    }

    public static CellFormat General { get; } = new("General");

    /// <summary>Whether the number is shown times 100. A percent sign in quotes is only a label.</summary>
    public bool IsPercent { get; }

    /// <summary>Whether a date is shown as its month and year, without its day.</summary>
    public bool ShowsOnlyMonth { get; }

    public bool IsStruckOut { get; init; }

    /// <summary>Whether the workbook counts days from 1904, as old Macs did.</summary>
    public bool CountsFrom1904 { get; init; }

    /// <summary>A moment as ISO text, to the nearest second, and without the time where that is midnight.</summary>
    public static string TextOf(DateTime moment)
    {
        var rounded = moment.AddMilliseconds(moment.Year < 9999 ? 500 : 0);
        var pattern = moment.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss";
        return rounded.ToString(pattern, CultureInfo.InvariantCulture);
    }

    public static string TextOf(TimeSpan duration) =>
        Math.Round(duration.TotalHours, 4) == 24 ? "24:00" : duration.ToString("c", CultureInfo.InvariantCulture);

    /// <summary>The date, time or duration that a number stands for in this format, or null where it is none.</summary>
    public string? AsDate(double days)
    {
        if (format is null || days is < 0 or >= LastDay - DaysFrom1900To1904)
        {
            return null;
        }

        var seconds = Math.Round(days * TimeSpan.SecondsPerDay);
        if (format.IsTimeSpanFormat)
        {
            return TextOf(TimeSpan.FromSeconds(seconds));
        }

        if (!format.IsDateTimeFormat)
        {
            return null;
        }

        // Excel counts a 29 February 1900 that never was. A time without a day lies on the last day of 1899.
        var start = new DateTime(1899, 12, days < 60 ? 31 : 30);
        if (CountsFrom1904 && days >= 1)
        {
            start = new DateTime(1904, 1, 1);
        }

        return TextOf(start.AddSeconds(seconds));
    }

    /// <summary>What the format adds to a number or changes in it, or null where it only lays out its digits.</summary>
    public ShownNumber? Show(double number)
    {
        if (format is not { IsValid: true, IsDateTimeFormat: false, IsTimeSpanFormat: false })
        {
            return null;
        }

        var text = CellText.Clean(format.Format(number, CultureInfo.InvariantCulture));
        var digits = Numeral().Match(text);
        return digits.Success ? WithDigits(number, text, digits) : WithoutDigits(number, text);
    }

    private ShownNumber? WithoutDigits(double number, string text)
    {
        // Formats show a zero, or what rounds to one, as a dash or as nothing.
        var isZero = text is "" or "." or "-" or "–" or "—" && Math.Abs(number) < 1;
        return isZero ? null : new ShownNumber(code, text, text) { Key = KeyText.Parse(text) };
    }

    private ShownNumber? WithDigits(double number, string text, Match digits)
    {
        var before = text[..digits.Index].Trim(' ', '+', '-', '±');
        var after = text[(digits.Index + digits.Length)..].Trim(' ', '.');
        var bound = before switch
        {
            ['<' or '≤', ..] => "<",
            ['>' or '≥', ..] => ">",
            _ => "",
        };
        var words = $"{before[bound.Length..]} {(IsPercent ? after.TrimStart('%', ' ') : after)}".Trim();
        var scale = mayScale && number != 0 ? ScaleOf(Math.Abs(number), digits.Value) : 1;
        return words.Length + bound.Length == 0 && scale == 1
            ? null
            : new ShownNumber(code, text, words) { Scale = scale, Bound = bound };
    }

    // A format may scale only its large numbers, so the shown digits tell which of its parts was used.
    private static double ScaleOf(double number, string digits)
    {
        var plain = string.Concat(digits.Where(c => c is '.' || char.IsAsciiDigit(c)));
        if (!double.TryParse(plain, CultureInfo.InvariantCulture, out var shown))
        {
            return 1e3;
        }

        var decimals = plain.Contains('.') ? plain.Length - plain.IndexOf('.') - 1 : 0;
        var rounding = 0.51 / Math.Pow(10, decimals);
        double[] scales = [1, 1e3, 1e6, 1e9];
        return scales.FirstOrDefault(scale => Math.Abs((number / scale) - shown) <= rounding, 1e3);
    }

    // Text in quotes, an escaped, padding or filling character, and a colour or condition in brackets.
    [GeneratedRegex(
        """
            "[^"]*"|[\\_*].|\[[^\]]*\]
            """
    )]
    private static partial Regex Literals();

    // A comma after the last digit, or just before the decimal point, divides by a thousand.
    [GeneratedRegex("[0#?.],+(?![0#?,])")]
    private static partial Regex ScalingComma();

    [GeneratedRegex(@"\.?[0-9]+([ .,'/][0-9]+)*(E[+-][0-9]+)?", RegexOptions.IgnoreCase)]
    private static partial Regex Numeral();
}
