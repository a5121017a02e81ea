namespace Inventory.Bat;

/// <summary>How much of a day some stretches of time cover. They must be added earliest first.</summary>
internal struct DayCover(DateOnly day)
{
    private int end;
    private bool repeatsAfterSmallHours;

    /// <summary>The minutes of all stretches together.</summary>
    public int Total { get; private set; }

    /// <summary>The minutes that at least one of them covers.</summary>
    public int Covered { get; private set; }

    /// <summary>Whether the day has more than its times allow. One hour may come twice on a night when clocks go back.</summary>
    public readonly bool HasRepeats
    {
        get
        {
            var spare = Clock.MayGoBackOn(day) ? Clock.Hour : 0;
            return Total > Clock.Day + spare || Total - Covered > spare || repeatsAfterSmallHours;
        }
    }

    /// <summary>Adds a stretch. One without a start is taken to overlap no other.</summary>
    public void Add(int? start, int minutes)
    {
        Total += minutes;
        if (start is not { } from)
        {
            Covered += minutes;
            return;
        }

        var repeated = Math.Clamp(end - from, 0, minutes);
        repeatsAfterSmallHours |= repeated > 0 && from + repeated > Clock.EndOfSmallHours;
        Covered += minutes - repeated;
        end = Math.Max(end, from + minutes);
    }
}
