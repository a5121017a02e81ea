using Inventory.Text;

namespace Inventory.Review;

/// <summary>The repeats of one finding over years, pollutants and plants.</summary>
internal static class FindingGroup
{
    private const int MostPollutants = 14;
    private const int MostPlants = 3;

    /// <summary>The findings of each check and topic together: open warnings, explained ones, then notes.</summary>
    public static List<List<Finding>> Fold(IEnumerable<Finding> findings) =>
        [
            .. findings
                .GroupBy(Likeness.Of)
                .Select(group => group.ToList())
                .OrderByDescending(group => group[0].IsOpenWarning)
                .ThenByDescending(group => group[0].Severity),
        ];

    /// <summary>What a group of findings is about, such as "Pb and Cd; 1990–2006; north".</summary>
    public static string Scope(IReadOnlyList<Finding> group)
    {
        var pollutants = Pollutant.All.Where(pollutant => group.Any(finding => finding.Pollutant == pollutant));
        var years = group.Select(finding => finding.Year).OfType<int>();
        var plants = group.Select(finding => finding.Facility).OfType<string>().Distinct();
        string[] parts =
        [
            Prose.List(pollutants.Select(pollutant => pollutant.Id), most: MostPollutants),
            Prose.Ranges(years),
            Prose.List(plants, most: MostPlants),
        ];
        return string.Join("; ", parts.Where(part => part.Length > 0));
    }

    /// <summary>A group from its latest historical year backwards. The first stands for all.</summary>
    public static IEnumerable<Finding> LatestFirst(IEnumerable<Finding> group) =>
        group.OrderBy(finding => finding.Scenario is not null).ThenByDescending(finding => finding.Year ?? 0);

    /// <summary>What the findings of one group have in common.</summary>
    private readonly record struct Likeness(string Check, Severity Severity, string Topic, string Explanation)
    {
        public static Likeness Of(Finding finding) =>
            new(finding.Check, finding.Severity, finding.Topic ?? finding.Message, finding.Explanation ?? "");
    }
}
