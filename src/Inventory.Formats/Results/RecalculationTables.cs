using Inventory.Formats.Output;
using Inventory.Recalculations;
using Inventory.Text;
using OneOf;

namespace Inventory.Formats.Results;

/// <summary>The recalculation table in full for files, and folded for a screen.</summary>
internal static class RecalculationTables
{
    public static OutputTable All(IEnumerable<Recalculation> changes) =>
        new(
            ["year", "pollutant", "old", "new", "change", "unit", "cause", "percent"],
            changes.Select(change =>
                new Field[]
                {
                    change.Year,
                    change.Subject,
                    Cell(change.Old, change.Unit),
                    Cell(change.New, change.Unit),
                    change.Change?.In(change.Unit),
                    change.Unit.Symbol,
                    change.CauseText,
                    Field.Number(change.Percent, 4),
                }
            )
        );

    /// <summary>
    /// A line for the pollutants that changed in the same way, in the same years and for the same causes.
    /// </summary>
    public static OutputTable Folded(IEnumerable<Recalculation> changes) =>
        new(
            ["years", "change", "cause", "pollutants"],
            changes
                .GroupBy(change => (change.Subject, Kind: Kind(change), change.CauseText))
                .Select(same =>
                    (
                        same.Key.Subject,
                        Line: (
                            Years: Prose.Ranges(same.Select(change => change.Year)),
                            Change: same.Key.Kind ?? Span(same),
                            same.Key.CauseText
                        )
                    )
                )
                .GroupBy(one => one.Line, one => one.Subject)
                .Select(same =>
                    new Field[]
                    {
                        same.Key.Years,
                        same.Key.Change,
                        same.Key.CauseText,
                        same.Count() >= Pollutant.All.Count ? "all" : Prose.List(same, most: 14),
                    }
                )
        );

    /// <summary>"12 changed cells in 2019–2021".</summary>
    public static string Count(IReadOnlyList<Recalculation> changes) =>
        Prose.Count(changes.Count, "changed cell")
        + (changes.Count > 0 ? $" in {Prose.Ranges(changes.Select(change => change.Year))}" : "");

    private static Field Cell(OneOf<Mass, NotationKey>? cell, Unit unit) =>
        cell?.Match<Field>(mass => mass.In(unit), key => key.ToString()) ?? Field.Empty;

    /// <summary>"NE to a number", or null for a change that has a percentage.</summary>
    private static string? Kind(Recalculation change)
    {
        static string Word(OneOf<Mass, NotationKey>? cell) =>
            cell?.Match(mass => mass.Grams == 0 ? "0" : "a number", key => key.ToString()) ?? "nothing";
        return change.Causes is [Cause.YearAdded or Cause.YearDropped] ? ""
            : change.Percent is null ? $"{Word(change.Old)} to {Word(change.New)}"
            : null;
    }

    private static string Span(IEnumerable<Recalculation> changes)
    {
        var (least, most) = (
            Numbers.Signed(changes.Min(change => change.Percent) ?? 0),
            Numbers.Signed(changes.Max(change => change.Percent) ?? 0)
        );
        return least == most ? $"{most} %" : $"{least} to {most} %";
    }
}
