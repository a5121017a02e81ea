namespace Inventory.Bat;

/// <summary>The flow of a stack that has rows of its own, which may be of another length than the concentrations.</summary>
internal sealed class FlowRows(Series series)
{
    private readonly Dictionary<DateOnly, Value[]> days = series
        .Days()
        .ToDictionary(day => day.Date, day => day.Values.Where(IsUsable).ToArray());

    /// <summary>The mean flow in Nm³/h during a value, or null where no row has one.</summary>
    public double? During(DateOnly day, in Value value)
    {
        var (start, end) = TimeOf(value);
        var sum = 0.0;
        var minutes = 0;
        foreach (var flow in days.GetValueOrDefault(day, []))
        {
            var (flowStart, flowEnd) = TimeOf(flow);
            var overlap = Math.Max(Math.Min(end, flowEnd) - Math.Max(start, flowStart), 0);
            sum += overlap * flow.Flow.GetValueOrDefault();
            minutes += overlap;
        }

        return minutes > 0 ? sum / minutes : null;
    }

    private static bool IsUsable(Value flow) =>
        flow is { Flow: not null, Kind.Minutes: > 0 } && flow.Kind.Status.IsMeasured();

    private static (int Start, int End) TimeOf(in Value value) =>
        value is { Kind.IsContinuous: true, Start: { } start } ? (start, start + value.Kind.Minutes) : (0, Clock.Day);
}
