using Inventory.Text;

namespace Inventory.Formats.Output;

/// <summary>Findings in full for files, and folded for a screen.</summary>
internal static class FindingTables
{
    public static OutputTable All(IEnumerable<Finding> findings) => new(
        ["check", "severity", "year", "pollutant", "message", "facility", "explanation"],
        findings.Select(f => new Field[] { f.Check, Name(f.Severity), f.Year, f.Pollutant?.Id, f.Message, f.Facility, f.Explanation }));

    public static string Name(Severity severity) => severity == Severity.Warning ? "warning" : "note";

    /// <summary>The findings of each check and topic together, open warnings first.</summary>
    public static List<List<Finding>> Fold(IEnumerable<Finding> findings) =>
    [
        .. findings.GroupBy(f => $"{f.Check}\n{Name(f.Severity)}\n{f.Topic ?? f.Message}\n{f.Explanation}")
            .Select(group => group.ToList())
            .OrderBy(group => group[0].IsOpenWarning ? 0 : group[0].Severity == Severity.Warning ? 1 : 2),
    ];

    /// <summary>"Pb and Cd; 1990–2006; north": what a group of findings is about.</summary>
    public static string Scope(IReadOnlyList<Finding> group) => string.Join("; ", new[]
    {
        Prose.List(Pollutant.All.Where(p => group.Any(f => f.Pollutant == p)).Select(p => p.Id), most: 14),
        Prose.Ranges(group.Where(f => f.Year is not null).Select(f => f.Year.GetValueOrDefault())),
        Prose.List(group.Select(f => f.Facility).OfType<string>().Distinct(), most: 3),
    }.Where(part => part.Length > 0));

    /// <summary>One or two lines for each group: what it is about, and the message of its latest year.</summary>
    public static IEnumerable<string> Lines(IEnumerable<Finding> findings)
    {
        foreach (var group in Fold(findings))
        {
            var latest = group.OrderBy(f => f.Message.StartsWith("Projection ", StringComparison.Ordinal)).ThenByDescending(f => f.Year ?? 0).First();
            var head = $"{(latest.Explanation is null ? Name(latest.Severity) : "explained")} {latest.Check}";
            var scope = Scope(group) is { Length: > 0 } about ? $" [{about}]" : "";
            if (latest.Explanation is { } explanation)
            {
                yield return $"{head}{scope}: {explanation}";
            }
            else if (group.Count == 1)
            {
                yield return $"{head}{scope}: {latest.Message}";
            }
            else
            {
                yield return $"{head}{scope}: {latest.Topic ?? "repeated"} ({Prose.Count(group.Count, "finding")})";
                yield return $"    {(latest.Year is { } year ? $"In {year}" : "For one")}: {latest.Message}";
            }
        }
    }
}
