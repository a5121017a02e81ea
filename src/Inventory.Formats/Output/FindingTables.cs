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
            findings.Select(finding =>
                new Field[]
                {
                    finding.Check,
                    Name(finding.Severity),
                    finding.Year,
                    finding.Pollutant?.Id,
                    finding.Message,
                    finding.Facility,
                    finding.Explanation,
                    finding.Scenario?.ToString(),
                }
            )
        );

    public static string Name(Severity severity) => severity == Severity.Warning ? "warning" : "note";

    /// <summary>One or two lines for each group: what it is about, and the message of its latest year.</summary>
    /// <remarks>Lines of settings that follow a message stand indented under it, ready to be copied.</remarks>
    public static IEnumerable<string> Lines(IEnumerable<Finding> findings) =>
        FindingGroup
            .Fold(findings)
            .SelectMany(Folded)
            .SelectMany(text => text.Split('\n').Select((line, i) => i == 0 ? line : $"    {line}"));

    private static IEnumerable<string> Folded(IReadOnlyList<Finding> group)
    {
        var latest = FindingGroup.LatestFirst(group).First();
        var scope = FindingGroup.Scope(group);
        var status = latest.Explanation is null ? Name(latest.Severity) : "explained";
        var head = scope.Length == 0 ? $"{status} {latest.Check}" : $"{status} {latest.Check} [{scope}]";
        if (latest.Explanation is { } explanation)
        {
            return [$"{head}: {explanation.ReplaceLineEndings(" ")}"];
        }

        // Findings without a scope are about files, and each says something else. A few of them are all shown.
        var areAllShown = group.Count == 1 || (scope.Length == 0 && group.Count <= MostUnfolded);
        if (areAllShown)
        {
            return group.Select(finding => $"{head}: {finding.Message}");
        }

        return
        [
            $"{head}: {latest.Topic ?? "repeated"} ({Prose.Count(group.Count, "finding")})",
            latest.Year is { } year ? $"    In {year}: {latest.Message}" : $"    For example: {latest.Message}",
        ];
    }
}
