using Inventory.Recalculations;
using Inventory.Reports.Markup;
using Inventory.Reports.Workings;
using Inventory.Text;
using OneOf;

namespace Inventory.Reports.Sections;

/// <summary>The recalculations since an earlier version.</summary>
internal sealed class Changes(Chapter chapter) : Section("recalculations", "Recalculations")
{
    public override bool IsPresent => chapter.Report.Recalculations is not null;

    /// <summary>Whether both versions have the year.</summary>
    public static bool IsRecalculated(Recalculation change) =>
        change.Causes is not [Cause.YearAdded or Cause.YearDropped];

    public override void Write(Page page)
    {
        var all = chapter.Report.Recalculations!;
        var changes = all.Where(IsRecalculated).ToList();
        string? Years(Cause cause) =>
            Prose.Ranges(all.Where(change => change.Causes.Contains(cause)).Select(change => change.Year))
                is { Length: > 0 } some
                ? some
                : null;
        page.Paragraph(
            changes.Count == 0
                ? (Html)$"No figure of the earlier version has been recalculated."
                : $"Since the earlier version, {Prose.Count(changes.Count, "figure")} of {Prose.Ranges(changes.Select(change => change.Year))} {(changes.Count == 1 ? "has" : "have")} been recalculated ({page.NextTable}).",
            Years(Cause.YearAdded) is { } added ? (Html)$"This version adds {added}." : null,
            Years(Cause.YearDropped) is { } dropped ? (Html)$"It no longer covers {dropped}." : null
        );
        if (changes.Count == 0)
        {
            return;
        }

        var table = new Table(
            Column.Label("Pollutant"),
            Column.Text("Years changed"),
            changes.Exists(change => change.Causes.Count > 0) ? Column.Text("Cause") : null,
            Column.Number("Year of the largest change"),
            Column.Label("Unit"),
            Column.Number("Earlier"),
            Column.Number("Now"),
            Column.Number("Change")
        );
        foreach (
            var same in changes
                .OrderBy(change => change.Pollutant?.Order ?? -1)
                .GroupBy(change => $"{change.Subject} {change.CauseText} {change.Percent is null}")
        )
        {
            var largest = same.OrderByDescending(change => Math.Round(Math.Abs(change.Percent ?? 0), 6))
                .ThenByDescending(change => change.Year)
                .First();
            var working = chapter.Figures.Store.Add(Describe(largest));
            Html? Value(OneOf<Mass, NotationKey>? cell) =>
                cell is { } known
                    ? Figures.Open(
                        working,
                        known.Value is Mass mass ? Wording.Rounded(mass.In(largest.Unit), 4) : $"{known.Value}"
                    )
                    : null;
            table.Row(
                $"{largest.Subject}",
                $"{Prose.Ranges(same.Select(change => change.Year))}",
                $"{largest.CauseText}",
                $"{largest.Year}",
                $"{largest.Unit.Symbol}",
                Value(largest.Old),
                Value(largest.New),
                largest.Percent is { } percent ? Figures.Open(working, Wording.Change(percent)) : null
            );
        }

        page.Table(
            "Recalculations by pollutant and cause, each with its largest change",
            table,
            "recalculations.csv has every changed figure.",
            chapter.Inventory.IsPublic && changes.Exists(change => change.Old?.Value is NotationKey.C)
                ? "An earlier figure is shown as C where it could give confidential production away."
                : null
        );
    }

    private Working Describe(Recalculation change)
    {
        string Text(OneOf<Mass, NotationKey>? cell) =>
            cell?.Match(mass => Working.Exact(mass, change.Unit), TraceWorkings.Keyed) ?? "blank";
        var cell = change.Pollutant is { } pollutant
            ? chapter.Years.FirstOrDefault(year => year.Year == change.Year)?[pollutant]
            : null;
        var working = new Working(
            $"Recalculation of {change.Subject}, {change.Year}",
            change.Percent is { } percent ? Working.Exact(percent, "%") : $"{Text(change.Old)} to {Text(change.New)}"
        )
            .Note(change.Causes.Count > 0 ? $"Cause: {change.CauseText}." : null)
            .Input("earlier version", Text(change.Old))
            .Input("this version", Text(change.New), link: cell is null ? null : chapter.Figures.Traces.Of(cell));
        return change.Percent is null ? working : working.Step("change", "([2] − [1]) ÷ [1]");
    }
}
