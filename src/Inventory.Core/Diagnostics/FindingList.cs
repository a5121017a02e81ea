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
            var closest = matching.MaxBy(known => known.Specificity);
            all.Add(closest is null ? finding : finding with { Explanation = closest.Explanation });
        }

        List<string> raised = [.. all.Select(finding => finding.Check).Distinct()];
        var unused = settings.Acknowledgements.Where(known => !used.Contains(known) && CouldHaveMatched(known, done));
        all.AddRange(unused.Select(known => Unused(known, raised)));
        return [.. InOrder(all)];
    }

    private static IEnumerable<Finding> InOrder(List<Finding> findings) =>
        findings
            .OrderByDescending(finding => finding.Severity)
            .ThenBy(finding => finding.Check, StringComparer.Ordinal)
            .ThenBy(finding => finding.Year ?? 0)
            .ThenBy(finding => finding.Pollutant?.Order)
            .ThenBy(finding => finding.Message, StringComparer.Ordinal);

    // An id that is not ours belongs to a user's own check or estimator, or is a typing error.
    private static bool CouldHaveMatched(Acknowledgement known, Work done) =>
        !known.MayCoverWithheld && done.HasFlag(FindingKind.Find(known.Check)?.Work ?? Work.Inventory);

    private static Finding Unused(Acknowledgement known, List<string> raised)
    {
        List<string> ids = [.. FindingKind.All.Select(kind => kind.Id).Union(raised)];
        var suggestion = ids.Contains(known.Check) ? "" : Names.Suggestion(known.Check, ids);
        var message =
            $"The acknowledgement of {Describe(known)} matches no finding of this run.{suggestion} "
            + "Correct it, or remove it if the matter is settled.";
        return FindingKind.UnusedAcknowledgement.Note("an acknowledgement matches nothing", message);
    }

    /// <summary>"'jump' for Pb at 'north' in 2012".</summary>
    private static string Describe(Acknowledgement known)
    {
        var text = Prose.Quote(known.Check);
        if (known.Pollutants.Count > 0)
        {
            text += $" for {Prose.List(known.Pollutants.Select(pollutant => pollutant.Id))}";
        }

        if (known.Facility is { } facility)
        {
            text += $" at {Prose.Quote(facility)}";
        }

        if (known.Years.Count > 0)
        {
            text += $" in {Prose.Ranges(known.Years)}";
        }

        return text;
    }
}
