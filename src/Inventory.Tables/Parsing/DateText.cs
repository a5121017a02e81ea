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

    /// <summary>The moment where the order is not in question. An ambiguous date is read with the day first.</summary>
    public Moment? Value => DayFirst ?? MonthFirst;

    /// <summary>An ISO, European, American or Excel date, with or without a time, or null.</summary>
    public static DateText? Parse(string text) => Plain(text) ?? OfMonitor(text);

    // "13.01.2024 23:00 - 24:00", "13.1.2024 23.00", "20240113 2300". A span counts from its start.
    [GeneratedRegex(
        @"^(?<date>[0-9./-]{8,11})[ T](?<hour>[0-9]{1,2})[:.]?(?<minute>[0-9]{2})([:.]?00)?( ?[-–] ?[0-9]{1,2}[:.][0-9]{2}(:00)?)?$"
    )]
    private static partial Regex MonitorTime();

    private static DateText? OfMonitor(string text)
    {
        var match = MonitorTime().Match(text);
        return match.Success ? Plain(match.Result("${date} ${hour}:${minute}")) : null;
    }

    private static DateText? Plain(string text)
    {
        var date = text.AsSpan();
        var colon = date.IndexOf(':');
        if (colon <= 0)
        {
            return OfDay(date, default) ?? Fixed(Serial(text));
        }

        var start = date[..colon].LastIndexOfAny(" Tt");
        if (start < 0 || TimeText.Parse(date[(start + 1)..]) is not { } time)
        {
            return null;
        }

        return OfDay(date[..start].TrimEnd(" ,"), time);
    }

    private static DateText? OfDay(ReadOnlySpan<char> date, TimeText time)
    {
        Span<Range> parts = stackalloc Range[4];
        var hasThreeParts = date.TrimEnd('.').SplitAny(parts, "-/.", StringSplitOptions.TrimEntries) == 3;
        if (hasThreeParts && OfThreeNumbers(date, parts, time) is { } numeric)
        {
            return numeric;
        }

        if (date.Length == 8 && Digits.Parse(date) is { } compact)
        {
            return Fixed(At(compact / 10_000, compact / 100 % 100, compact % 100, time));
        }

        var isNamed = DateOnly.TryParseExact(
            date,
            NamedMonths,
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var named
        );
        return isNamed ? Fixed(At(named.Year, named.Month, named.Day, time)) : null;
    }

    private static DateText? OfThreeNumbers(ReadOnlySpan<char> date, ReadOnlySpan<Range> parts, TimeText time)
    {
        if (
            Digits.Parse(date[parts[0]]) is not { } first
            || Digits.Parse(date[parts[1]]) is not { } second
            || Digits.Parse(date[parts[2]]) is not { } third
        )
        {
            return null;
        }

        if (date[parts[0]].Length == 4)
        {
            return Fixed(At(first, second, third, time));
        }

        var hasShortYear = date[parts[2]].Length == 2;
        var year = hasShortYear ? WithCentury(third) : third;
        var dayFirst = At(year, second, first, time);
        if (date.Contains('.'))
        {
            return Fixed(dayFirst);
        }

        // 24-02-01 may start or end with its year.
        if (hasShortYear && date.Contains('-'))
        {
            return null;
        }

        var monthFirst = At(year, first, second, time);
        return dayFirst is null && monthFirst is null ? null : new DateText(dayFirst, monthFirst);
    }

    private static int WithCentury(int year) => year + (year < 70 ? 2000 : 1900);

    private static DateText? Fixed(Moment? moment) =>
        moment is null ? null : new DateText(moment, moment) { IsFixed = true };

    private static Moment? At(int year, int month, int day, TimeText time)
    {
        var isMonth = year is >= YearText.First and <= YearText.Last && month is >= 1 and <= 12;
        var isDay = isMonth && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return isDay ? new Moment(new DateOnly(year, month, day), time.Time, time.Offset) : null;
    }

    // Excel counts days from 1900. Only 1954 to 2099 are taken, so that a year or a concentration is not.
    private static Moment? Serial(string text)
    {
        if (
            NumberText.Parse(text, mayGroup: false)
            is not { Bound: '=', Suffix: "", Value: >= 20_000 and < 73_000 and var days }
        )
        {
            return null;
        }

        var instant = new DateTime(1899, 12, 30).AddSeconds(Math.Round(days * 86_400));
        return new Moment(DateOnly.FromDateTime(instant), double.IsInteger(days) ? null : instant.TimeOfDay);
    }
}
