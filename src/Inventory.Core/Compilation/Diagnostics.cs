namespace Inventory.Compilation;

/// <summary>Gathers a run's errors and findings, so that one run reports them all. Repeats count once.</summary>
internal sealed class Diagnostics
{
    private readonly HashSet<object> seen = [];

    public List<InputError> Errors { get; } = [];

    public List<Finding> Findings { get; } = [];

    public void Error(Source source, string? column, string message) => Add(new InputError(source, column, message));

    public void Add(InputError error)
    {
        if (seen.Add(error))
        {
            Errors.Add(error);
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
    public InputErrors ToErrors() => new([.. Errors.OrderBy(error => error.Source.Name, StringComparer.Ordinal).ThenBy(error => error.Source.Row)]);

    /// <summary>Rows of one kind are added up, but two with the same figure are most likely one row pasted twice.</summary>
    public void RefuseRepeats(IEnumerable<(Mass? Amount, Source Source)> rows, int year, string what)
    {
        var earlier = new List<(Mass? Amount, Source Source)>();
        foreach (var row in rows.Where(row => row.Amount?.Grams > 0).OrderBy(row => row.Source.Row))
        {
            if (earlier.Find(other => Tolerance.Same(other.Amount?.Grams ?? 0, row.Amount?.Grams ?? 0)).Source is { } first)
            {
                Error(row.Source, "production", $"This row repeats {first}: the same figure for {what} in {year}. Remove the copy, or give two equal parts as one row.");
            }

            earlier.Add(row);
        }
    }
}
