using System.Buffers;

namespace Inventory.Tables.Parsing;

/// <summary>A time of day as it was typed after a date. The default value stands for a date without a time.</summary>
/// <param name="Time">From 00:00 to 24:00.</param>
/// <param name="Offset">The offset from UTC, where a zone is given.</param>
internal readonly record struct TimeText(TimeSpan? Time, TimeSpan? Offset)
{
    private static readonly SearchValues<char> ClockCharacters = SearchValues.Create("0123456789:.,");

    /// <summary>A time such as 14:30, 2:30:00 PM or 14:30:00.5+01:00, or null for any other text.</summary>
    public static TimeText? Parse(ReadOnlySpan<char> text)
    {
        var length = text.IndexOfAnyExcept(ClockCharacters);
        var clock = length < 0 ? text : text[..length];
        if (Clock(clock) is not { } time)
        {
            return null;
        }

        var zone = text[clock.Length..].Trim();
        if (zone.IsEmpty)
        {
            return new TimeText(time, null);
        }

        if (zone is ['A' or 'a' or 'P' or 'p', 'M' or 'm'] && time is { Days: 0, Hours: >= 1 and <= 12 })
        {
            var hours = (time.Hours % 12) + (zone[0] is 'P' or 'p' ? 12 : 0);
            return new TimeText(new TimeSpan(hours, time.Minutes, time.Seconds), null);
        }

        return OffsetOf(zone) is { } offset ? new TimeText(time, offset) : null;
    }

    // Fractions of a second are dropped.
    private static TimeSpan? Clock(ReadOnlySpan<char> text)
    {
        var fraction = text.IndexOfAny('.', ',');
        var clock = fraction < 0 ? text : text[..fraction];
        Span<Range> parts = stackalloc Range[4];
        var count = clock.Split(parts, ':');
        if (count is < 2 or > 3)
        {
            return null;
        }

        var hours = Digits.Parse(clock[parts[0]]);
        var minutes = Digits.Parse(clock[parts[1]]);
        var seconds = count == 3 ? Digits.Parse(clock[parts[2]]) : 0;
        if (hours is not <= 24 || minutes is not < 60 || seconds is not < 60)
        {
            return null;
        }

        var time = new TimeSpan(hours.Value, minutes.Value, seconds.Value);
        return time <= TimeSpan.FromHours(24) ? time : null;
    }

    private static TimeSpan? OffsetOf(ReadOnlySpan<char> zone) =>
        zone switch
        {
            "Z" or "z" or "UTC" or "GMT" or "WET" => TimeSpan.Zero,
            "CET" or "MEZ" or "BST" or "WEST" => TimeSpan.FromHours(1),
            "CEST" or "MESZ" or "EET" => TimeSpan.FromHours(2),
            "EEST" => TimeSpan.FromHours(3),
            ['+', .. var size] => SizeOfOffset(size),
            ['-', .. var size] => -SizeOfOffset(size),
            _ => null,
        };

    // "01", "0100" or "01:00".
    private static TimeSpan? SizeOfOffset(ReadOnlySpan<char> text)
    {
        if (text is not ([_, _] or [_, _, _, _] or [_, _, ':', _, _]))
        {
            return null;
        }

        var hours = Digits.Parse(text[..2]);
        var minutes = text.Length == 2 ? 0 : Digits.Parse(text[^2..]);
        return hours <= 14 && minutes < 60 ? new TimeSpan(hours.Value, minutes.Value, 0) : null;
    }
}
