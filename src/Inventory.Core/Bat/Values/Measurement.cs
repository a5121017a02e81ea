namespace Inventory.Bat;

/// <summary>The time that a measured value stands for.</summary>
public enum Averaging
{
    /// <summary>A daily average, compared as it is.</summary>
    Daily,

    /// <summary>The average of a sampling period, compared as it is.</summary>
    Period,

    /// <summary>One sample. Three in a row make a sampling period; for PCDD/F one does.</summary>
    Sample,

    /// <summary>An hour's mean, which goes into its day's average.</summary>
    Hourly,

    /// <summary>A half hour's mean, which goes into its day's average.</summary>
    HalfHourly,
}

/// <summary>One concentration measured at a stack. Names are matched as people type them.</summary>
/// <param name="Facility">The plant.</param>
/// <param name="Process">The process whose gas the stack carries, such as <c>anode-furnace</c>.</param>
/// <param name="Pollutant">
/// What was measured: <c>dust</c>, <c>SO2</c>, <c>TVOC</c>, <c>PCDD/F</c>, <c>Hg</c>, or a metal that a footnote names.
/// </param>
/// <param name="Date">The day, by the plant's clock.</param>
/// <param name="Concentration">The value, or the detection limit that it is under.</param>
public sealed record Measurement(
    string Facility,
    string Process,
    string Pollutant,
    DateOnly Date,
    Concentration Concentration
)
{
    /// <summary>The stack's name. Without one, each process of a plant counts as one stack.</summary>
    public string? Stack { get; init; }

    /// <summary><c>primary</c> or <c>secondary</c>, for the levels that differ. Many processes imply it.</summary>
    public string? Technology { get; init; }

    /// <summary>The time that the value stands for.</summary>
    public Averaging Averaging { get; init; }

    /// <summary>The time of day at which it starts, from 00:00 to 24:00. It orders samples, and shows repeated values.</summary>
    public TimeSpan? Time { get; init; }

    /// <summary>Whether <see cref="Concentration"/> is a detection limit that the true value is under.</summary>
    public bool IsUnderDetectionLimit { get; init; }

    /// <summary>What a footnote asks about, such as <c>wet-scrubber</c>. Several are joined by <c>+</c>.</summary>
    public string? Condition { get; init; }

    /// <summary>
    /// How long a monitor's value lasts, from 1 minute to 24 hours. It takes the place of <see cref="Averaging"/>. Values
    /// under half an hour are averaged to half-hours first.
    /// </summary>
    public TimeSpan? Length { get; init; }

    /// <summary>The state of the monitor or the plant. The default is valid.</summary>
    public MeasurementStatus Status { get; init; }

    /// <summary>The stack's flow during the value, for the yearly load. One that no stack has gets a warning.</summary>
    public GasFlow? Flow { get; init; }

    /// <summary>The number of a sample within its set. It orders samples, and a set ends where the numbers start again.</summary>
    public int? Sample { get; init; }

    /// <summary>The uncertainty that a laboratory states. It is shown, and changes no verdict.</summary>
    public Concentration? Uncertainty { get; init; }

    /// <summary>Where the row stands.</summary>
    public Source Source { get; init; } = Source.InMemory;

    /// <inheritdoc cref="ValueKind.IsMissing"/>
    internal bool IsMissing { get; init; }

    /// <inheritdoc cref="ValueKind.HasUnknownStatus"/>
    internal bool HasUnknownStatus { get; init; }
}
