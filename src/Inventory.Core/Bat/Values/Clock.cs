namespace Inventory.Bat;

/// <summary>Lengths of time in minutes, and the one night on which a plant's clock shows an hour twice.</summary>
internal static class Clock
{
    public const int HalfHour = 30;
    public const int Hour = 60;
    public const int Day = 24 * Hour;

    /// <summary>Clocks go back before this minute of the day.</summary>
    public const int EndOfSmallHours = 4 * Hour;

    public static bool MayGoBackOn(DateOnly day) => day is { DayOfWeek: DayOfWeek.Sunday, Month: >= 9 and <= 11 };

    /// <summary>"14:30" for a minute of the day.</summary>
    public static string Text(int minute) => $"{minute / Hour:00}:{minute % Hour:00}";
}
