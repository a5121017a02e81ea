using Inventory.Text;

namespace Inventory.Review;

/// <summary>Puts findings in their one order, with the expert's explanations.</summary>
internal static class FindingList
{
    /// <summary>
    /// A finished list may be finished again, with further findings: which acknowledgements are unused is decided anew.
    /// </summary>
    public static List<Finding> Finish(IEnumerable<Finding> findings, ReviewSettings settings)
    {
        var unused = settings.Acknowledgements.Where(known => !known.MayCoverWithheld).ToHashSet();
        var byCheck = settings.Acknowledgements.ToLookup(known => known.Check);
        var all = new List<Finding>();
        foreach (var finding in findings.Where(finding => !finding.Is(FindingKind.UnusedAcknowledgement)))
        {
            Acknowledgement? narrowest = null;
            foreach (var known in byCheck[finding.Check].Where(known => known.Covers(finding)))
            {
                unused.Remove(known);
                narrowest = narrowest is null || Limits(known) > Limits(narrowest) ? known : narrowest;
            }

            all.Add(narrowest is null ? finding : finding with { Explanation = narrowest.Explanation });
        }

        List<string> ids =
            unused.Count == 0
                ? []
                : [.. FindingKind.All.Select(kind => kind.Id).Union(all.Select(finding => finding.Check))];
        all.AddRange(settings.Acknowledgements.Where(unused.Contains).Select(known => Unused(known, ids)));
        return [.. all.Order(Comparer<Finding>.Create(Compare))];
    }

    // An explanation written for one plant or year says more than one for the whole check.
    private static int Limits(Acknowledgement known) =>
        (known.Pollutants.Count > 0 ? 1 : 0) + (known.Years.Count > 0 ? 1 : 0) + (known.Facility is null ? 0 : 1);

    private static Finding Unused(Acknowledgement known, List<string> ids)
    {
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

    private static int Compare(Finding a, Finding b)
    {
        var order = b.Severity - a.Severity;
        order = order != 0 ? order : string.CompareOrdinal(a.Check, b.Check);
        order = order != 0 ? order : (a.Year ?? 0) - (b.Year ?? 0);
        order = order != 0 ? order : (a.Pollutant?.Order ?? -1) - (b.Pollutant?.Order ?? -1);
        return order != 0 ? order : string.CompareOrdinal(a.Message, b.Message);
    }
}
