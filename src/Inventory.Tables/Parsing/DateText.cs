using System.Globalization;
using System.Text.RegularExpressions;

namespace Inventory.Tables.Parsing;

/// <summary>
/// A day, with the time of day and the offset from UTC where they were given. The day is the one written, whatever the
/// offset.
/// </summary>
/// <param name="Day">The day.</param>
/// <param name="Time">From 00:00 to 24:00.</param>
/// <param name="Offset">The offset from UTC.</param>
internal readonly record struct Moment(DateOnly Day, TimeSpan? Time = null, TimeSpan? Offset = null);

/// <summary>A date as it was typed, read in both ways. Only 01/02/2024 and its like have two readings.</summary>
internal readonly partial record struct DateText(Moment? DayFirst, Moment? MonthFirst)
{
    private static readonly string[] NamedMonths =
    [
        "d MMM yyyy",
        "d MMMM yyyy",
        "d-MMM-yyyy",
        "d-MMM-yy",
        "d MMM yy",
        "d/MMM/yyyy",
        "d. MMM yyyy",
        "d. MMMM yyyy",
        "MMM d, yyyy",
        "MMMM d, yyyy",
        "MMM d yyyy",
        "MMMM d yyyy",
        "ddMMMyyyy",
    ];

    /// <summary>
    /// Whether the order of day and month is fixed by the way in which it is written, as in ISO dates.
    /// </summary>
    public bool IsFixed { get; private init; }

    /// <summary>An ISO, European, American or Excel date, with or without a time, or null.</summary>
    public static DateText? Parse(string text) =>
        Plain(text)
        ?? (
            MonitorTime().Match(text) is { Success: true } match
                ? Plain(match.Result("${date} ${hour}:${minute}"))
                : null
        );

    // "13.01.2024 23:00 - 24:00", "13.1.2024 23.00", "20240113 2300". A span counts from its start.
    [GeneratedRegex(
        @"^(?<date>[0-9./-]{8,11})[ T](?<hour>[0-9]{1,2})[:.]?(?<minute>[0-9]{2})([:.]?00)?( ?[-–] ?[0-9]{1,2}[:.][0-9]{2}(:00)?)?$"
    )]
    private static partial Regex MonitorTime();

    private static DateText? Plain(string text)
    {
        var date = text.AsSpan();
        var (time, offset) = ((TimeSpan?)null, (TimeSpan?)null);
        if (date.IndexOf(':') is > 0 and var colon)
        {
            var start = date[..colon].LastIndexOfAny(" Tt");
            if (start < 0 || !TryTime(date[(start + 1)..], out time, out offset))
            {
                return null;
            }

            date = date[..start].TrimEnd(" ,");
        }

        Moment? At(DateOnly? day) =>
            day is { Year: >= YearText.First and <= YearText.Last } known ? new Moment(known, time, offset) : null;
        DateText? Fixed(Moment? moment) => moment is null ? null : new DateText(moment, moment) { IsFixed = true };

        Span<Range> parts = stackalloc Range[4];
        if (
            date.TrimEnd('.').SplitAny(parts, "-/.", StringSplitOptions.TrimEntries) == 3
            && Whole(date[parts[0]]) is { } a
            && Whole(date[parts[1]]) is { } b
            && Whole(date[parts[2]]) is { } c
        )
        {
            var year = date[parts[2]].Length == 2 ? c + (c < 70 ? 2000 : 1900) : c;
            var (dayFirst, monthFirst) = (At(Day(year, b, a)), At(Day(year, a, b)));
            return date[parts[0]].Length == 4 ? Fixed(At(Day(a, b, c)))
                : date.Contains('.') ? Fixed(dayFirst)
                : date[parts[2]].Length == 2 && date.Contains('-') ? null // 24-02-01 may start or end with its year.
                : dayFirst is null && monthFirst is null ? null
                : new DateText(dayFirst, monthFirst);
        }

        if (date.Length == 8 && Whole(date) is { } compact)
        {
            return Fixed(At(Day(compact / 10_000, compact / 100 % 100, compact % 100)));
        }

        return DateOnly.TryParseExact(
                date,
                NamedMonths,
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out var named
            )
                ? Fixed(At(named))
            : time is null ? Fixed(Serial(text))
            : null;
    }

    // Excel counts days from 1900. Only 1954 to 2099 are taken, so that a year or a concentration is not.
    private static Moment? Serial(string text)
    {
        if (
            NumberText.Parse(text, mayGroup: false) is not { Bound: '=', Suffix: "" } number
            || (number.WithPoint ?? number.WithComma) is not (>= 20_000 and < 73_000 and var days)
        )
        {
            return null;
        }

        var instant = new DateTime(1899, 12, 30).AddSeconds(Math.Round(days * 86_400));
        return new Moment(DateOnly.FromDateTime(instant), double.IsInteger(days) ? null : instant.TimeOfDay);
    }

    private static bool TryTime(ReadOnlySpan<char> text, out TimeSpan? time, out TimeSpan? offset)
    {
        (time, offset) = (null, null);
        var end = 0;
        while (end < text.Length && text[end] is (>= '0' and <= ':') or '.' or ',')
        {
            end++;
        }

        var zone = text[end..].Trim();
        var clock = text[..end];
        clock = clock.IndexOfAny('.', ',') is >= 0 and var fraction ? clock[..fraction] : clock;
        Span<Range> parts = stackalloc Range[4];
        var count = clock.Split(parts, ':');
        if (
            count is < 2 or > 3
            || Whole(clock[parts[0]]) is not { } hours
            || Whole(clock[parts[1]]) is not (< 60 and var minutes)
            || (count == 3 ? Whole(clock[parts[2]]) : 0) is not (< 60 and var seconds)
        )
        {
            return false;
        }

        if (zone is ['A' or 'a' or 'P' or 'p', 'M' or 'm'] && hours is >= 1 and <= 12)
        {
            hours = (hours % 12) + (zone[0] is 'P' or 'p' ? 12 : 0);
        }
        else if (!zone.IsEmpty && (offset = Offset(zone)) is null)
        {
            return false;
        }

        time = hours <= 24 ? new TimeSpan(hours, minutes, seconds) : null;
        return time <= TimeSpan.FromHours(24);
    }

    private static TimeSpan? Offset(ReadOnlySpan<char> zone) =>
        zone switch
        {
            "Z" or "z" or "UTC" or "GMT" or "WET" => TimeSpan.Zero,
            "CET" or "MEZ" or "BST" or "WEST" => TimeSpan.FromHours(1),
            "CEST" or "MESZ" or "EET" => TimeSpan.FromHours(2),
            "EEST" => TimeSpan.FromHours(3),
            ['+' or '-', _, _]
            or ['+' or '-', _, _, _, _]
            or ['+' or '-', _, _, ':', _, _]
                when Whole(zone[1..3]) is <= 14 and var hours
                    && (zone.Length == 3 ? 0 : Whole(zone[^2..])) is < 60 and var minutes => new TimeSpan(
                hours,
                minutes,
                0
            ) * (zone[0] == '-' ? -1 : 1),
            _ => null,
        };

    private static int? Whole(ReadOnlySpan<char> text) =>
        text.Length <= 8 && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var value)
            ? value
            : null;

    private static DateOnly? Day(int year, int month, int day) =>
        year is >= 1 and <= 9999 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateOnly(year, month, day)
            : null;
}
