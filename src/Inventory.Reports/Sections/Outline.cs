using System.Globalization;
using Inventory.Reports.Documents;

namespace Inventory.Reports.Sections;

/// <summary>Puts the sections of a report in order, numbers them and writes them into a document.</summary>
internal static class Outline
{
    private const string Footer =
        "Compiled with Inventory. Figures are rounded; emissions.csv has the emissions in full, "
        + "and trace.csv each step of their derivations.";

    public static Document Write(Chapter chapter, Cover cover)
    {
        var present = AllSections(chapter).Where(section => section.IsPresent).Select(Number).ToList();
        var references = present.ToDictionary(numbered => numbered.Section.Anchor, ReferenceTo);
        var written = new List<DocumentSection>();
        foreach (var (section, number) in present)
        {
            var page = new Page(number, references);
            section.Write(page);
            written.Add(new DocumentSection(section.Anchor, number, section.Title, page.Blocks));
        }

        return new Document(cover, written, Footer, chapter.Figures.Workings.All);
    }

    private static Section[] AllSections(Chapter chapter) =>
        [
            new SummarySection(chapter),
            new ProductionSection(chapter),
            new MethodsSection(chapter),
            new EmissionsSection(chapter),
            new UncertaintySection(chapter),
            new PlantsSection(chapter),
            new ImpliedFactorsSection(chapter),
            new BatSection(chapter),
            new FindingsSection(chapter),
            new RecalculationsSection(chapter),
            new ProjectionsSection(chapter),
            new GreenhouseSection(chapter),
            new TradeOffSection(chapter),
            new TimeSeriesSection(chapter),
        ];

    private static NumberedSection Number(Section section, int index) =>
        new(section, section.IsAppendix ? "A" : (index + 1).ToString(CultureInfo.InvariantCulture));

    private static Phrase ReferenceTo(NumberedSection target)
    {
        var noun = target.Section.IsAppendix ? "Appendix" : "section";
        return Phrase.Of(new CrossReference($"{noun}\u00a0{target.Number}", target.Section.Anchor));
    }

    private sealed record NumberedSection(Section Section, string Number);
}
