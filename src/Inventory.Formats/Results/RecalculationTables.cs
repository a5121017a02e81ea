using Inventory.Formats.Output;
using Inventory.Recalculations;
using Inventory.Text;
using OneOf;

namespace Inventory.Formats.Results;

/// <summary>The recalculation table in full for files, and folded for a screen.</summary>
internal static class RecalculationTables
{
    private const int MostPollutantsNamed = 14;

    public static OutputTable All(IEnumerable<Recalculation> changes) =>
        new(["year", "pollutant", "old", "new", "change", "unit", "cause", "percent"], changes.Select(FullRow));

    /// <summary>
    /// A line for the pollutants that changed in the same way, in the same years and for the same causes.
    /// </summary>
    public static OutputTable Folded(IEnumerable<Recalculation> changes)
    {
        var series = changes.GroupBy(change => (change.Subject, Kind: KindInWords(change), change.CauseText));
        var lines = series.GroupBy(
            same => new FoldedLine(Years(same), same.Key.Kind ?? RangeInPercent(same), same.Key.CauseText),
            same => same.Key.Subject
        );
        return new OutputTable(["years", "change", "cause", "pollutants"], lines.Select(FoldedRow));
    }

    /// <summary>A count such as "12 changed cells in 2019–2021".</summary>
    public static string Count(IReadOnlyList<Recalculation> changes)
    {
        var count = Prose.Count(changes.Count, "changed cell");
        return changes.Count == 0 ? count : $"{count} in {Years(changes)}";
    }

    private static Field[] FullRow(Recalculation change) =>
        [
            change.Year,
            change.Subject,
            Cell(change.Old, change.Unit),
            Cell(change.New, change.Unit),
            change.Change?.In(change.Unit),
            change.Unit.Symbol,
            change.CauseText,
            Field.Number(change.Percent, digits: 4),
        ];

    private static Field[] FoldedRow(IGrouping<FoldedLine, string> pollutants)
    {
        var line = pollutants.Key;
        var areAll = pollutants.Count() >= Pollutant.All.Count;
        return
        [
            line.Years,
            line.Change,
            line.Causes,
            areAll ? "all" : Prose.List(pollutants, most: MostPollutantsNamed),
        ];
    }

    private static string Years(IEnumerable<Recalculation> changes) =>
        Prose.Ranges(changes.Select(change => change.Year));

    private static Field Cell(OneOf<Mass, NotationKey>? cell, Unit unit) =>
        cell?.Match<Field>(mass => mass.In(unit), key => key.ToString()) ?? Field.Empty;

    /// <summary>Words such as "NE to a number", or null for a change that has a percentage.</summary>
    private static string? KindInWords(Recalculation change) =>
        change switch
        {
            { Causes: [Cause.YearAdded or Cause.YearDropped] } => "",
            { Percent: null } => $"{InWords(change.Old)} to {InWords(change.New)}",
            _ => null,
        };

    private static string InWords(OneOf<Mass, NotationKey>? cell) =>
        cell?.Match(mass => mass.Grams == 0 ? "0" : "a number", key => key.ToString()) ?? "nothing";

    private static string RangeInPercent(IEnumerable<Recalculation> changes)
    {
        var least = Numbers.Signed(changes.Min(change => change.Percent) ?? 0);
        var most = Numbers.Signed(changes.Max(change => change.Percent) ?? 0);
        return least == most ? $"{most} %" : $"{least} to {most} %";
    }

    private sealed record FoldedLine(string Years, string Change, string Causes);
}
