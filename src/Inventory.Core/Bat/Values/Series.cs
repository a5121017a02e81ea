namespace Inventory.Bat;

/// <summary>The values of one day, earliest first.</summary>
internal readonly record struct DayValues(DateOnly Date, List<Value> Values);

/// <summary>The names of one pollutant from one process at one stack.</summary>
internal sealed record SeriesName(string Facility, string Stack, BatProcess Process, string Pollutant)
{
    /// <summary>The stack, or the process where no stack was named.</summary>
    public string Place => Stack.Length > 0 ? Stack : Process.Id;

    /// <summary>What the series of one stack share. Where stacks have no names, a process is a stack.</summary>
    public (string Facility, string Stack, string Process) StackKey =>
        (Facility.ToUpperInvariant(), Stack.ToUpperInvariant(), Stack.Length == 0 ? Process.Id : "");

    /// <summary>"dust at North, A1".</summary>
    public override string ToString() => $"{Pollutant} at {Facility}, {Place}";
}

/// <summary>The values of one pollutant from one process at one stack.</summary>
internal sealed class Series(SeriesName name)
{
    private readonly List<Channel> channels = [];

    public SeriesName Name { get; private set; } = name;

    public IReadOnlyList<Channel> Channels => channels;

    /// <summary>Whether it is the flow of its stack, given in rows of its own.</summary>
    public bool IsFlow => Name.Pollutant == BatNames.Flow && channels.TrueForAll(channel => channel.Kind.IsMissing);

    /// <summary>The values of several series of one stack as one series, under the first one's name.</summary>
    public static Series Joined(IReadOnlyList<Series> parts)
    {
        var joined = new Series(parts[0].Name);
        joined.channels.AddRange(parts.SelectMany(part => part.channels));
        return joined;
    }

    /// <summary>Of spellings that differ in case, keeps one that does not depend on which came first.</summary>
    public void AlsoWritten(SeriesName other)
    {
        static string Least(string a, string b) => string.CompareOrdinal(a, b) <= 0 ? a : b;

        Name = Name with { Facility = Least(Name.Facility, other.Facility), Stack = Least(Name.Stack, other.Stack) };
    }

    public Channel NewChannel(ValueKind kind, int year)
    {
        channels.Add(new Channel(kind, year));
        return channels[^1];
    }

    /// <summary>The values day by day, earliest first. Each day's list holds only until the next day is asked for.</summary>
    public IEnumerable<DayValues> Days()
    {
        // A monitor that writes 24:00 and never 00:00 stamps each value with its end.
        var continuous = channels.FindAll(channel => channel.Kind.IsContinuous);
        var areEnds = continuous.Exists(its => its.HasEndOfDay) && !continuous.Exists(its => its.HasStartOfDay);

        var values = new List<Value>();
        var parts = channels
            .SelectMany(channel => channel.Days, (channel, day) => (Day: day, Channel: channel))
            .ToList();
        parts.Sort((one, other) => one.Day.CompareTo(other.Day));
        foreach (var (index, (day, channel)) in parts.Index())
        {
            channel.CopyTo(day, areEnds && channel.Kind.IsContinuous, values);
            var isLastOfDay = index + 1 == parts.Count || parts[index + 1].Day != day;
            if (isLastOfDay)
            {
                Sort(values);
                yield return new DayValues(day, values);
                values.Clear();
            }
        }
    }

    // Nearly every day is in order already, and that is quicker to see than to sort.
    private static void Sort(List<Value> values)
    {
        for (var i = 1; i < values.Count; i++)
        {
            if (values[i - 1].Second is not { } before || !(before < values[i].Second))
            {
                values.Sort();
                return;
            }
        }
    }
}
