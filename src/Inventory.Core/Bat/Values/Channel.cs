using System.Runtime.InteropServices;

namespace Inventory.Bat;

/// <summary>
/// The values of one series and one year that are of one kind. It keeps only their times and figures, so that a
/// million of them take 24 MB.
/// </summary>
internal sealed class Channel(ValueKind kind, int year)
{
    private const int NoTime = -1;

    private readonly Dictionary<DateOnly, List<Stored>> days = [];

    // A file gives a day's values one after the other, so the day is seldom looked up.
    private DateOnly latestDay;
    private List<Stored> latest = [];

    public ValueKind Kind => kind;

    public int Year => year;

    public IEnumerable<DateOnly> Days => days.Keys;

    /// <summary>Whether a value is stamped 00:00.</summary>
    public bool HasStartOfDay { get; private set; }

    /// <summary>Whether a value is stamped 24:00.</summary>
    public bool HasEndOfDay { get; private set; }

    public bool HasFlow { get; private set; }

    /// <summary>Adds a value that has been checked. The parameters are those of a <see cref="Value"/>.</summary>
    public void Add(DateOnly day, int? second, double milligrams, double? flow)
    {
        if (day != latestDay || latest.Count == 0)
        {
            ref var values = ref CollectionsMarshal.GetValueRefOrAddDefault(days, day, out _);
            values ??= new List<Stored>(capacity: latest.Count);
            latest = values;
            latestDay = day;
        }

        latest.Add(new Stored(milligrams, flow ?? double.NaN, second ?? NoTime));
        HasStartOfDay |= second == 0;
        HasEndOfDay |= second == TimeSpan.SecondsPerDay;
        HasFlow |= flow is not null;
    }

    /// <summary>Copies a day's values to a list.</summary>
    /// <param name="day">One of <see cref="Days"/>.</param>
    /// <param name="areEnds">Whether the times are those at which the values end.</param>
    /// <param name="values">The list.</param>
    public void CopyTo(DateOnly day, bool areEnds, List<Value> values)
    {
        var shift = areEnds ? kind.Minutes * 60 : 0;
        foreach (var stored in CollectionsMarshal.AsSpan(days[day]))
        {
            int? second = stored.Second == NoTime ? null : Math.Max(stored.Second - shift, 0);
            values.Add(new Value(kind, second, stored.Milligrams, double.IsNaN(stored.Flow) ? null : stored.Flow));
        }
    }

    private readonly record struct Stored(double Milligrams, double Flow, int Second);
}
