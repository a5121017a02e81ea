namespace Inventory.Compilation;

/// <summary>Gathers a run's errors and findings, so that one run reports them all. Repeats count once.</summary>
internal sealed class Diagnostics
{
    private readonly HashSet<object> seen = [];

    /// <summary>Long loops that have the log at hand look here to see whether the run has been stopped.</summary>
    public CancellationToken Cancellation { get; init; }

    public List<InputError> Errors { get; } = [];

    public List<Finding> Findings { get; } = [];

    /// <summary>An empty log for a part of the same run, which stops when this one does.</summary>
    public Diagnostics ForPart() => new() { Cancellation = Cancellation };

    public void Error(Source source, string? column, string message) => Add(new InputError(source, column, message));

    public void Add(InputError error)
    {
        if (seen.Add(error))
        {
            Errors.Add(error);
        }
    }

    public void Add(InputErrors errors)
    {
        foreach (var error in errors.Errors)
        {
            Add(error);
        }
    }

    public void Add(Finding finding)
    {
        if (seen.Add(finding))
        {
            Findings.Add(finding);
        }
    }

    public void AddRange(IEnumerable<Finding> findings)
    {
        foreach (var finding in findings)
        {
            Add(finding);
        }
    }

    /// <summary>The errors by file and row.</summary>
    public InputErrors ToErrors() =>
        new([.. Errors.OrderBy(error => error.Source.Name, StringComparer.Ordinal).ThenBy(error => error.Source.Row)]);
}
