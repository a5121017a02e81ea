namespace Inventory;

/// <summary>How much a finding matters.</summary>
public enum Severity
{
    /// <summary>Worth knowing; nothing need change.</summary>
    Note,

    /// <summary>A reviewer would ask. It fails a strict run unless it is acknowledged.</summary>
    Warning,
}

/// <summary>Something that the expert should know or act on, and that does not stop the run.</summary>
/// <param name="Check">A stable id, such as <c>implied-factor</c>.</param>
/// <param name="Severity">How much it matters.</param>
/// <param name="Message">What was found, and what to do.</param>
public sealed record Finding(string Check, Severity Severity, string Message)
{
    /// <summary>A finding of one of the product's own kinds.</summary>
    internal Finding(FindingKind kind, Severity severity, string message)
        : this(kind.Id, severity, message)
    {
        Level = kind.Level;
    }

    /// <summary>The year concerned, if it is about one.</summary>
    public int? Year { get; init; }

    /// <summary>The scenario, if it is about a projection.</summary>
    public Scenario? Scenario { get; init; }

    /// <summary>The earlier year that <see cref="Year"/> is held against, if there is one.</summary>
    internal int? ComparedYear { get; init; }

    /// <summary>The pollutant concerned, if it is about one.</summary>
    public Pollutant? Pollutant { get; init; }

    /// <summary>The plant concerned, if it is about one.</summary>
    public string? Facility { get; init; }

    /// <summary>
    /// A few words, free of figures, that repeats of this finding share, such as "under the interval".
    /// Table views fold findings by check and topic, and a public output shows the topic where it withholds the
    /// message.
    /// </summary>
    public string? Topic { get; init; }

    /// <summary>The expert's explanation, once the finding is acknowledged.</summary>
    public string? Explanation { get; init; }

    /// <summary>Whether this is a warning that nobody has explained.</summary>
    public bool IsOpenWarning => Severity == Severity.Warning && Explanation is null;

    /// <summary>The lowest review level at which this fails a strict run, if it is an open warning.</summary>
    internal int Level { get; init; } = ReviewLevels.First;

    internal bool Is(FindingKind kind) => Check == kind.Id;
}
