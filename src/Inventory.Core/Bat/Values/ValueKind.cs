namespace Inventory.Bat;

/// <summary>All that a row says of its value, but for its time and its figures. Most rows of a series share one.</summary>
/// <param name="Averaging">What the value is an average of.</param>
/// <param name="Minutes">The time that it stands for. It is 0 for a sample and a sampling period.</param>
internal sealed record ValueKind(Averaging Averaging, int Minutes)
{
    public MeasurementStatus Status { get; init; }

    /// <summary>Whether the row has no concentration, and so tells only of its time and its status.</summary>
    public bool IsMissing { get; init; }

    public bool IsUnderDetectionLimit { get; init; }

    /// <summary>Whether it counts as valid only because its status is not known.</summary>
    public bool HasUnknownStatus { get; init; }

    /// <summary>Whether its row gave a flow that no stack has.</summary>
    public bool HasImpossibleFlow { get; init; }

    /// <summary>Primary or secondary, where that is known.</summary>
    public string? Technology { get; init; }

    /// <summary>The set of <see cref="BatNames.Conditions"/> that it states.</summary>
    public int Conditions { get; init; }

    /// <summary>The number of a sample within its set.</summary>
    public int? Sample { get; init; }

    public Concentration? Uncertainty { get; init; }

    public bool IsValid => Status == MeasurementStatus.Valid && !IsMissing;

    /// <summary>Whether it is one of a monitor's values, of which a day has several.</summary>
    public bool IsContinuous => Minutes is > 0 and < Clock.Day;

    public static ValueKind Of(Measurement value)
    {
        var minutes = value.Length is { } length ? (int)Math.Round(length.TotalMinutes) : MinutesOf(value.Averaging);
        var kind = new ValueKind(value.Length is null ? value.Averaging : AveragingOf(minutes), minutes)
        {
            Status = value.Status,
            IsMissing = value.IsMissing,
            IsUnderDetectionLimit = value.IsUnderDetectionLimit,
            HasUnknownStatus = value.HasUnknownStatus,
            HasImpossibleFlow = value.Flow is { } flow && !Value.IsPossibleFlow(flow.Nm3PerHour),
        };

        return kind.IsContinuous ? kind : kind with { Sample = value.Sample, Uncertainty = value.Uncertainty };
    }

    private static int MinutesOf(Averaging averaging) =>
        averaging switch
        {
            Averaging.Daily => Clock.Day,
            Averaging.Hourly => Clock.Hour,
            Averaging.HalfHourly => Clock.HalfHour,
            _ => 0,
        };

    private static Averaging AveragingOf(int minutes) =>
        minutes switch
        {
            Clock.Day => Averaging.Daily,
            Clock.Hour => Averaging.Hourly,
            _ => Averaging.HalfHourly,
        };
}
