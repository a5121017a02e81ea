using Inventory.Bat;
using Inventory.Reports.Documents;
using Inventory.Reports.Facts;
using Inventory.Reports.Language;
using Inventory.Reports.Sections;
using Inventory.Reports.Workings;
using Inventory.Text;

namespace Inventory.Reports.Stacks;

/// <summary>Writes the page on stacks: a summary, a section for each stack, and the method.</summary>
internal sealed class StackOutline
{
    private const string Footer =
        "Made with Inventory. Figures are rounded; the CSV files beside this page have them in full.";
    private const int MostPlantsNamed = 4;

    private readonly StackChecks checks;
    private readonly List<StackRecord> stacks;
    private readonly WorkingList workings = new();
    private readonly StackTables tables;
    private readonly List<DocumentSection> sections = [];

    private StackOutline(StackChecks checks)
    {
        this.checks = checks;
        stacks = checks.Measured is { } measured ? StackRecord.Of(measured) : [];
        tables = new StackTables(new StackFigures(workings));
    }

    public static Document Write(StackChecks checks) => new StackOutline(checks).Write();

    private static string AnchorOf(int index) => $"stack-{index + 1}";

    private static string NameOf(StackRecord stack) => $"{Wording.Short(stack.Facility)}, {Wording.Short(stack.Place)}";

    private Document Write()
    {
        Add(Anchors.Summary, "Summary", WriteSummary);
        foreach (var (index, stack) in stacks.Index())
        {
            Add(AnchorOf(index), NameOf(stack), page => WriteStack(page, stack));
        }

        Add(Anchors.Methods, "How the figures were formed", WriteMethod);
        return new Document(Cover(), sections, Footer, workings.All);
    }

    private void Add(string anchor, string title, Action<Page> write)
    {
        var number = Printed.Count(sections.Count + 1);
        var page = new Page(number, references: new Dictionary<string, Phrase>());
        write(page);
        sections.Add(new DocumentSection(anchor, number, title, page.Blocks));
    }

    private Cover Cover()
    {
        const string Title = "Stack measurements against BAT and the permit";
        var plants = stacks
            .Select(stack => Wording.Short(stack.Facility))
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .ToList();
        var years = stacks.SelectMany(stack => stack.Years).Select(year => year.Year).Distinct().ToList();
        CoverDetail[] details =
        [
            new(plants.Count == 1 ? "Plant" : "Plants", Prose.List(plants, most: MostPlantsNamed)),
            new(years.Count == 1 ? "Year" : "Years", Prose.Ranges(years)),
            new("BAT levels", BatWorkings.PublicationOf(checks.Levels)),
        ];
        return new Cover(
            Title,
            "Emissions to air",
            Title,
            Subtitle: null,
            [.. details.Where(detail => detail.Value.Length > 0)],
            RunningTitle: "Stack measurements"
        );
    }

    private void WriteSummary(Page page)
    {
        var permits = checks.Measured?.Permits ?? [];
        page.AddParagraph(
            Phrase.IfAny(checks.Measured?.Outcome),
            Phrase.IfAny(permits.Count > 0 ? checks.Measured?.PermitOutcome : "No permit was given."),
            $"The BAT levels guide permits. What binds a plant is the limit in its own permit."
        );
        if (stacks.Count > 0)
        {
            page.AddTable(Overview());
        }

        if (permits.Where(result => result.Year is null).ToList() is [_, ..] unmeasured)
        {
            page.AddTable(tables.Permits("Limits that have no measurements", unmeasured, namesStacks: true));
        }

        if (checks.SiteLoads.Any(site => site.Reported is not null))
        {
            page.AddTable(tables.Loads(checks.SiteLoads));
        }

        if (checks.Reports.Count > 0)
        {
            page.AddTable(tables.Reports(checks.Reports));
        }
    }

    private Table Overview()
    {
        var table = new Table(
            "Each pollutant at each stack",
            Column.Text("Stack"),
            Column.Label("Year"),
            Column.Label("Pollutant"),
            Column.Number("Data capture"),
            Column.Number("Above BAT", "periods"),
            Column.Label("Permit"),
            Column.Number("Load")
        );
        foreach (var (index, stack) in stacks.Index())
        {
            foreach (var year in stack.Years)
            {
                table.AddRow(
                    Phrase.Of(new CrossReference(NameOf(stack), AnchorOf(index))),
                    $"{year.Year}",
                    $"{Wording.Short(year.Pollutant)}",
                    PollutantPage.Capture(year),
                    PollutantPage.AboveBat(year),
                    PollutantPage.Permit(year),
                    PollutantPage.Load(year)
                );
            }
        }

        return table;
    }

    private void WriteStack(Page page, StackRecord stack)
    {
        foreach (var year in stack.Years)
        {
            new PollutantPage(year, tables).Write(page);
        }
    }

    private void WriteMethod(Page page)
    {
        page.AddParagraph(
            $"Concentrations are of dry gas at 273.15 K and 101.3 kPa, without a correction for oxygen.",
            $"Only valid values enter an average: those of calibration, maintenance, start-up, shut-down and standstill do not.",
            $"A limit is met if enough of a calendar year's periods are at or under it.",
            $"A permit's uncertainty is taken off for its own limit only."
        );
        page.AddParagraph(
            $"Data capture is the share of the time in normal operation that has a valid value.",
            $"A load is the sum of concentration × flow × time, with start-ups and shut-downs.",
            $"Standstill adds nothing to it, and other hours without a valid value take the mean valid mass flow."
        );

        // The sections list the exceedances already.
        FindingKind[] shownAlready = [FindingKind.BatExceeded, FindingKind.PermitExceeded, FindingKind.BatReport];
        var doubts = checks.Findings.Where(finding => finding.IsOpenWarning && !shownAlready.Any(finding.Is)).ToList();
        if (doubts.Count > 0)
        {
            page.Add(
                new Callout("Doubts about the data", [.. doubts.Select(Phrase (finding) => $"{finding.Message}")])
            );
        }
    }
}
