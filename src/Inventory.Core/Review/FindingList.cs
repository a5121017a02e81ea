namespace Inventory.Review;

/// <summary>Puts findings in their one order, with the expert's explanations.</summary>
internal static class FindingList
{
    public static List<Finding> Finish(IEnumerable<Finding> findings, ReviewSettings settings) =>
    [
        .. findings
            .Select(finding => settings.Acknowledgements.FirstOrDefault(a => a.Covers(finding)) is { } known ? finding with { Explanation = known.Explanation } : finding)
            .Order(Comparer<Finding>.Create(Compare)),
    ];

    private static int Compare(Finding a, Finding b)
    {
        var order = b.Severity - a.Severity;
        order = order != 0 ? order : string.CompareOrdinal(a.Check, b.Check);
        order = order != 0 ? order : (a.Year ?? 0) - (b.Year ?? 0);
        order = order != 0 ? order : (a.Pollutant?.Order ?? -1) - (b.Pollutant?.Order ?? -1);
        return order != 0 ? order : string.CompareOrdinal(a.Message, b.Message);
    }
}
