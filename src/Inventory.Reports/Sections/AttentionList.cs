using Inventory.Bat;
using Inventory.Reports.Documents;
using Inventory.Reports.Facts;
using Inventory.Reports.Language;
using Inventory.Review;
using Inventory.Text;

namespace Inventory.Reports.Sections;

/// <summary>The summary's box of open warnings, exceeded BAT levels and recalculations.</summary>
internal static class AttentionList
{
    private const int MostWarningLines = 5;
    private const int MostStacks = 4;
    private const int LongestScope = 160;

    public static Callout Of(Chapter chapter, Page page)
    {
        var open = chapter.FindingGroups.FindAll(group => group[0].IsOpenWarning);
        var items = new List<Phrase>();
        if (open.Count > 0)
        {
            items.AddRange(OpenWarnings(open, page));
        }
        else
        {
            items.Add(Phrase.Join(" ", NoOpenWarning(chapter.FindingGroups, page)));
        }

        if (chapter.Stacks.Measured?.Stacks.Where(stack => stack.Above > 0).ToList() is { Count: > 0 } exceeding)
        {
            items.Add(Exceedances(exceeding, page));
        }

        var recalculated = chapter.Recalculations?.Count(RecalculationGroup.IsRecalculated) ?? 0;
        if (recalculated > 0)
        {
            items.Add(
                $"{Prose.Count(recalculated, "figure")} {Wording.Have(recalculated)} been recalculated "
                    + $"since the earlier version: see {page.ReferenceTo(Anchors.Recalculations)}."
            );
        }

        return new Callout("What needs attention", items);
    }

    private static IEnumerable<Phrase> OpenWarnings(List<List<Finding>> open, Page page)
    {
        // Where the warnings do not all fit, the last line counts the others.
        var listed = open.Count > MostWarningLines ? MostWarningLines - 1 : open.Count;
        foreach (var (index, group) in open.Take(listed).Index())
        {
            var heading = new CrossReference(FindingsSection.Heading(group[0]), Anchors.OfFinding(index + 1));
            var scope = FindingGroup.Scope(group);
            var inBrackets = scope.Length > 0 ? $" ({Wording.Short(scope, LongestScope)})" : "";
            yield return $"{Phrase.Of(heading)}{inBrackets}.";
        }

        if (open.Count > listed)
        {
            var others = Prose.Count(open.Count - listed, "more open warning");
            yield return $"{others}: see {page.ReferenceTo(Anchors.Findings)}.";
        }
    }

    private static IEnumerable<Phrase> NoOpenWarning(List<List<Finding>> groups, Page page)
    {
        var areChecksWithheld = groups.Exists(group => group[0].Is(FindingKind.WithheldChecks));
        var among = areChecksWithheld ? " among the checks that can be published" : "";
        yield return $"No warning is open{among}.";

        var explained = groups.Count(group => group[0].Explanation is not null);
        if (explained > 0)
        {
            yield return $"The expert has explained {Prose.Count(explained, "finding")}: "
                + $"see {page.ReferenceTo(Anchors.Findings)}.";
        }
    }

    private static Phrase Exceedances(List<StackSummary> stacks, Page page)
    {
        var periods = Prose.Count(stacks.Sum(stack => stack.Above), "period");
        var places = stacks.Select(stack => $"{stack.Worst.Pollutant} at {Wording.Short(stack.Worst.Facility)}");
        return $"BAT levels are exceeded in {periods} ({Prose.List(places.Distinct(), most: MostStacks)}): "
            + $"see {page.ReferenceTo(Anchors.Bat)}.";
    }
}
