using Inventory.Text;

namespace Inventory.Review;

/// <summary>The repeats of one finding over years, pollutants and plants.</summary>
internal static class FindingGroup
{
    /// <summary>The findings of each check and topic together, open warnings first.</summary>
    public static List<List<Finding>> Fold(IEnumerable<Finding> findings) =>
        [
            .. findings
                .GroupBy(f => $"{f.Check}\n{(int)f.Severity}\n{f.Topic ?? f.Message}\n{f.Explanation}")
                .Select(group => group.ToList())
                .OrderBy(group =>
                    group[0].IsOpenWarning ? 0
                    : group[0].Severity == Severity.Warning ? 1
                    : 2
                ),
        ];

    /// <summary>"Pb and Cd; 1990–2006; north": what a group of findings is about.</summary>
    public static string Scope(IReadOnlyList<Finding> group) =>
        string.Join(
            "; ",
            new[]
            {
                Prose.List(Pollutant.All.Where(p => group.Any(f => f.Pollutant == p)).Select(p => p.Id), most: 14),
                Prose.Ranges(group.Where(f => f.Year is not null).Select(f => f.Year.GetValueOrDefault())),
                Prose.List(group.Select(f => f.Facility).OfType<string>().Distinct(), most: 3),
            }.Where(part => part.Length > 0)
        );

    /// <summary>A group from its latest historical year backwards. The first stands for all.</summary>
    public static IEnumerable<Finding> LatestFirst(IEnumerable<Finding> group) =>
        group.OrderBy(finding => finding.Scenario is not null).ThenByDescending(f => f.Year ?? 0);
}
