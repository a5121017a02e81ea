using Inventory.Reports.Markup;
using Inventory.Review;
using Inventory.Text;

namespace Inventory.Reports.Sections;

/// <summary>What the checks found, with the expert's explanations.</summary>
internal sealed class Findings(Chapter chapter) : Section("findings", "Quality control")
{
    private const int MostGroups = 60;
    private const int MostRepeats = 15;
    private const int LongestMessage = 2000;

    private static readonly string[] Kinds = ["Open warnings", "Explained findings", "Notes"];

    /// <summary>"Implied factor: above the interval".</summary>
    public static string Heading(Finding finding) =>
        Wording.Short(
            Wording
                .Capital(finding.Check.Replace('-', ' '))
                .Replace("Bat ", "BAT ", StringComparison.Ordinal)
                .Replace("Pm ", "PM ", StringComparison.Ordinal)
                .Replace("Pah ", "PAH ", StringComparison.Ordinal)
                .Replace("Ghg ", "GHG ", StringComparison.Ordinal)
                .Replace("Tier1", "Tier 1", StringComparison.Ordinal)
                + (finding.Topic is { } topic ? $": {topic}" : ""),
            200
        );

    public override void Write(Page page)
    {
        var kinds = chapter.Findings.ToLookup(group =>
            group[0].IsOpenWarning ? "Open warnings"
            : group[0].Explanation is not null ? "Explained findings"
            : "Notes"
        );
        string Count(string kind, string noun) =>
            kinds.Contains(kind) ? Prose.Count(kinds[kind].Count(), noun) : $"no {noun}";
        page.Paragraph(
            $"The inventory is checked automatically for implied factors outside their intervals, consistency among pollutants, the use of notation keys, and jumps and changes of method in the series.",
            chapter.Findings.Count == 0
                ? (Html)$"The checks found nothing."
                : $"With repeats over years, pollutants and plants counted once, the result is {Count("Open warnings", "open warning")}, {Count("Explained findings", "explained finding")} and {Count("Notes", "note")}."
        );
        var number = 0;
        foreach (var kind in Kinds.Where(kinds.Contains))
        {
            page.Subheading(kind);
            foreach (var group in kinds[kind].Take(MostGroups))
            {
                page.Body.Add(Entry(group, ++number));
            }

            page.Body.Add(
                Page.Notes(Wording.Cut(MostGroups, kinds[kind].Count(), "finding", "findings.csv has them all"))
            );
        }
    }

    private static Html Entry(List<Finding> group, int number)
    {
        var shown = FindingGroup.LatestFirst(group).Take(MostRepeats).ToList();
        static string Message(Finding finding) => Wording.Short(finding.Message, LongestMessage);
        static string Dated(Finding finding) =>
            finding.Year is { } year ? $"{year}: {Message(finding)}" : Message(finding);
        Html entry = $"<div class=\"finding\" id=\"finding-{number}\"><h4>{Heading(group[0])}</h4>\n";
        var scope = new[]
        {
            Wording.Short(FindingGroup.Scope(group), 400),
            group.Count > 1 ? Prose.Count(group.Count, "case") : "",
            $"check {group[0].Check}",
        };
        entry.Add(
            $"<p class=\"scope\">{string.Join(" · ", scope.Where(part => part.Length > 0))}</p>\n<p>{(group.Count > 1 ? Dated(shown[0]) : Message(shown[0]))}</p>\n"
        );
        entry.Add(
            group[0].Explanation is { } explanation
                ? (Html)$"<blockquote><b>The expert's explanation.</b> {explanation}</blockquote>\n"
                : null
        );
        if (group.Count > 1)
        {
            var others = Html.Join("", shown.Skip(1).Select(Html (finding) => $"<li>{Dated(finding)}</li>\n"));
            entry.Add(
                $"<details><summary>{Prose.Count(group.Count - 1, "other case")}</summary><ul>\n{others}</ul>{Page.Notes(Wording.Cut(MostRepeats, group.Count, "case", "findings.csv has them all"))}</details>"
            );
        }

        entry.Add($"</div>\n");
        return entry;
    }
}
