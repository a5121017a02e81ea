using System.Runtime.InteropServices;

namespace Inventory.Bat;

/// <summary>
/// The values of one series and one year that are of one kind. It keeps only their times and figures, so that a
/// million of them take 12 MB, or 20 MB with flows.
/// </summary>
internal sealed class Channel(ValueKind kind, int year)
{
    private const int NoTime = -1;

    private readonly Dictionary<DateOnly, StoredDay> days = [];

    // A file gives a day's values one after the other, so the day is seldom looked up.
    private DateOnly latestDay;
    private StoredDay? latest;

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
        if (day != latestDay || latest is null)
        {
            ref var stored = ref CollectionsMarshal.GetValueRefOrAddDefault(days, day, out _);
            stored ??= new StoredDay(capacity: latest?.Values.Count ?? 0);
            latest = stored;
            latestDay = day;
        }

        latest.Add(new Stored(milligrams, second ?? NoTime), flow);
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
        var stored = days[day].Values;
        var flows = days[day].Flows;
        for (var i = 0; i < stored.Count; i++)
        {
            int? second = stored[i].Second == NoTime ? null : Math.Max(stored[i].Second - shift, 0);
            double? flow = flows is null || double.IsNaN(flows[i]) ? null : flows[i];
            values.Add(new Value(kind, second, stored[i].Milligrams, flow));
        }
    }

    [StructLayout(LayoutKind.Sequential, Pack = sizeof(int))]
    private readonly record struct Stored(double Milligrams, int Second);

    private sealed class StoredDay(int capacity)
    {
        public List<Stored> Values { get; } = new(capacity);

        /// <summary>The flow of each value, which is NaN where it has none. The list is null until one has.</summary>
        public List<double>? Flows { get; private set; }

        public void Add(Stored value, double? flow)
        {
            if (flow is not null && Flows is null)
            {
                Flows = new List<double>(Values.Capacity);
                Flows.AddRange(Enumerable.Repeat(double.NaN, Values.Count));
            }

            Values.Add(value);
            Flows?.Add(flow ?? double.NaN);
        }
    }
}
