using Inventory.Text;

namespace Inventory.Review;

/// <summary>Puts findings in their one order, with the expert's explanations.</summary>
internal static class FindingList
{
    /// <summary>
    /// A finished list may be finished again, with further findings: which acknowledgements are unused is decided anew.
    /// </summary>
    /// <param name="findings">All that were raised.</param>
    /// <param name="settings">The expert's explanations.</param>
    /// <param name="done">The work that raised them. An explanation for other work is never called unused.</param>
    public static List<Finding> Finish(IEnumerable<Finding> findings, ReviewSettings settings, Work done)
    {
        var used = new HashSet<Acknowledgement>();
        var byCheck = settings.Acknowledgements.ToLookup(known => known.Check);
        var all = new List<Finding>();
        foreach (var finding in findings.Where(finding => !finding.Is(FindingKind.UnusedAcknowledgement)))
        {
            List<Acknowledgement> matching = [.. byCheck[finding.Check].Where(known => known.Covers(finding))];
            used.UnionWith(matching);
            all.Add(
                matching.MaxBy(Limits) is { } narrowest ? finding with { Explanation = narrowest.Explanation } : finding
            );
        }

        List<string> raised = [.. all.Select(finding => finding.Check).Distinct()];
        var unused = settings.Acknowledgements.Where(known => !used.Contains(known) && CouldHaveMatched(known, done));
        all.AddRange(unused.Select(known => Unused(known, raised)));
        return
        [
            .. all.OrderByDescending(finding => finding.Severity)
                .ThenBy(finding => finding.Check, StringComparer.Ordinal)
                .ThenBy(finding => finding.Year ?? 0)
                .ThenBy(finding => finding.Pollutant?.Order ?? -1)
                .ThenBy(finding => finding.Message, StringComparer.Ordinal),
        ];
    }

    // An id that is not ours belongs to a user's own check or estimator, or is a typing error.
    private static bool CouldHaveMatched(Acknowledgement known, Work done) =>
        !known.MayCoverWithheld && done.HasFlag(FindingKind.Find(known.Check)?.Work ?? Work.Inventory);

    // An explanation written for one plant or year says more than one for the whole check.
    private static int Limits(Acknowledgement known) =>
        (known.Pollutants.Count > 0 ? 1 : 0) + (known.Years.Count > 0 ? 1 : 0) + (known.Facility is null ? 0 : 1);

    private static Finding Unused(Acknowledgement known, List<string> raised)
    {
        List<string> ids = [.. FindingKind.All.Select(kind => kind.Id).Union(raised)];
        var scope = string.Concat(
            known.Pollutants.Count > 0 ? $" for {Prose.List(known.Pollutants.Select(pollutant => pollutant.Id))}" : "",
            known.Facility is { } facility ? $" at {Prose.Quote(facility)}" : "",
            known.Years.Count > 0 ? $" in {Prose.Ranges(known.Years)}" : ""
        );
        var near = ids.Contains(known.Check) ? "" : Names.Suggestion(known.Check, ids);
        return new Finding(
            FindingKind.UnusedAcknowledgement,
            Severity.Note,
            $"The acknowledgement of {Prose.Quote(known.Check)}{scope} matches no finding of this run.{near} "
                + "Correct it, or remove it if the matter is settled."
        )
        {
            Topic = "an acknowledgement matches nothing",
        };
    }
}
