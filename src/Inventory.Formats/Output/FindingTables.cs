using Inventory.Review;
using Inventory.Text;

namespace Inventory.Formats.Output;

/// <summary>Findings in full for files, and folded for a screen.</summary>
internal static class FindingTables
{
    private const int MostUnfolded = 10;

    public static OutputTable All(IEnumerable<Finding> findings) =>
        new(
            ["check", "severity", "year", "pollutant", "message", "facility", "explanation", "scenario"],
            findings.Select(f =>
                new Field[]
                {
                    f.Check,
                    Name(f.Severity),
                    f.Year,
                    f.Pollutant?.Id,
                    f.Message,
                    f.Facility,
                    f.Explanation,
                    f.Scenario?.ToString(),
                }
            )
        );

    public static string Name(Severity severity) => severity == Severity.Warning ? "warning" : "note";

    /// <summary>One or two lines for each group: what it is about, and the message of its latest year.</summary>
    /// <remarks>Lines of settings that follow a message stand indented under it, ready to be copied.</remarks>
    public static IEnumerable<string> Lines(IEnumerable<Finding> findings) =>
        Folded(findings).SelectMany(text => text.Split('\n').Select((line, i) => i == 0 ? line : $"    {line}"));

    private static IEnumerable<string> Folded(IEnumerable<Finding> findings)
    {
        foreach (var group in FindingGroup.Fold(findings))
        {
            var latest = FindingGroup.LatestFirst(group).First();
            var head = $"{(latest.Explanation is null ? Name(latest.Severity) : "explained")} {latest.Check}";
            var scope = FindingGroup.Scope(group) is { Length: > 0 } about ? $" [{about}]" : "";
            if (latest.Explanation is { } explanation)
            {
                yield return $"{head}{scope}: {explanation.ReplaceLineEndings(" ")}";
            }
            else if (group.Count == 1 || (group.Count <= MostUnfolded && scope.Length == 0))
            {
                // Findings about files differ in more than a year, so a few of them are all shown.
                foreach (var finding in group)
                {
                    yield return $"{head}{scope}: {finding.Message}";
                }
            }
            else
            {
                yield return $"{head}{scope}: {latest.Topic ?? "repeated"} ({Prose.Count(group.Count, "finding")})";
                yield return latest.Year is { } year
                    ? $"    In {year}: {latest.Message}"
                    : $"    For example: {latest.Message}";
            }
        }
    }
}
