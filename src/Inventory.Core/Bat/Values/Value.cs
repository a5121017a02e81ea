namespace Inventory.Bat;

/// <summary>One value of a day.</summary>
/// <param name="Kind">What its row says of it.</param>
/// <param name="Second">The second of the day at which it starts, or null where it has no time.</param>
/// <param name="Milligrams">The concentration in mg/Nm³.</param>
/// <param name="Flow">The flow in Nm³/h, or null where it has none that can be used.</param>
internal readonly record struct Value(ValueKind Kind, int? Second, double Milligrams, double? Flow) : IComparable<Value>
{
    /// <summary>More than any gas holds, in mg/Nm³: pure SO2 is 2,900,000.</summary>
    public const double MostMilligrams = 3e6;

    /// <summary>More than any stack carries, in Nm³/h. That of a large power station carries about a third of it.</summary>
    public const double MostFlow = 1e7;

    /// <summary>Loggers drift by seconds, so a time this near to the next minute is that minute.</summary>
    private const int DriftSeconds = 30;

    /// <summary>The minute of the day at which it starts. Whole half-hours start on the clock's own.</summary>
    public int? Start
    {
        get
        {
            var minute = (Second + DriftSeconds) / 60;
            return Kind.Minutes % Clock.HalfHour == 0 ? minute - (minute % Clock.HalfHour) : minute;
        }
    }

    public static bool IsPossibleFlow(double nm3PerHour) => nm3PerHour is >= 0 and <= MostFlow;

    /// <summary>Orders by time. Ties are settled by content, so that the order of the rows changes no sum.</summary>
    public int CompareTo(Value other) =>
        Second != other.Second ? Nullable.Compare(Second, other.Second) : Content().CompareTo(other.Content());

    private (double, int, bool, bool, MeasurementStatus, double?) Content() =>
        (Milligrams, Kind.Minutes, Kind.IsUnderDetectionLimit, Kind.IsMissing, Kind.Status, Flow);
}
