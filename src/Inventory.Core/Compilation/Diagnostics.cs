using Inventory.Text;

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

    /// <summary>Rows that are added up may be two halves of a whole or one row pasted twice. Only the expert can tell.</summary>
    public void WarnOfRepeats(IEnumerable<(Mass? Amount, Source Source)> rows, int year, string what)
    {
        foreach (var same in rows.Skip(1).Any() ? rows.Where(row => row.Amount?.Grams > 0).GroupBy(row => row.Amount).Where(group => group.Count() > 1) : [])
        {
            Add(new Finding("repeated-row", Severity.Warning, $"{Prose.List(same.Select(row => row.Source.ToString()), most: 4)} give the same figure for {what} in {year}, and are added up. Remove one if it is a copy.")
            {
                Year = year,
                Topic = "equal rows are added up",
            });
        }
    }
}
