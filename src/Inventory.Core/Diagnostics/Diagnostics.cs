using Inventory.Text;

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

    /// <summary>
    /// Rows of one kind are added up, but two with the same figure are most likely one row pasted twice.
    /// </summary>
    public void RefuseRepeats(IEnumerable<(Mass? Amount, Source Source)> rows, int year, string what)
    {
        List<(Mass? Amount, Source Source)> sorted =
        [
            .. rows.Where(row => row.Amount?.Grams > 0).OrderBy(row => row.Amount?.Grams).ThenBy(row => row.Source.Row),
        ];
        foreach (
            var (first, copy) in sorted
                .Zip(sorted.Skip(1))
                .Where(pair => Tolerance.Same(pair.First.Amount?.Grams ?? 0, pair.Second.Amount?.Grams ?? 0))
        )
        {
            Error(
                copy.Source,
                "production",
                $"This row repeats {first.Source}: the same figure for {what} in {year}. "
                    + "Remove the copy, or give two equal parts as one row."
            );
        }

        // Or the second is a revised figure, and the first was left standing. Only the expert can tell.
        if (sorted.Count > 1)
        {
            var places = Prose.List(
                sorted.Select(row => row.Source).OrderBy(source => source.Row).Select(source => source.ToString()),
                most: 4
            );
            Add(
                new Finding(
                    FindingKind.RepeatedRow,
                    Severity.Warning,
                    $"{places} each give {what} in {year}, and are added up. "
                        + "If one replaces another, remove the old one."
                )
                {
                    Year = year,
                    Topic = "rows of one kind are added up",
                }
            );
        }
    }
}
