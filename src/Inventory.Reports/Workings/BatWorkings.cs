using Inventory.Bat;
using Inventory.Reports.Documents;
using Inventory.Reports.Language;

namespace Inventory.Reports.Workings;

/// <summary>The derivation of a stack's highest period, and the words that it shares with the section on BAT.</summary>
internal static class BatWorkings
{
    private const int MostPeriods = 12;

    /// <summary>The level, and the highest periods with the basis of each verdict.</summary>
    public static Working Of(StackSummary stack)
    {
        var worst = stack.Worst;
        var title = $"{worst.Pollutant} at {worst.Facility}, {worst.Series.Place}: the highest period";
        var level = RangeOf(worst) is { } range ? $"The level is {range} {UnitOf(worst)}." : "No period was assessed.";
        var cut = Wording.Cut(
            MostPeriods,
            stack.Periods.Count,
            "period",
            "they are the highest, and bat.csv has them all"
        );
        var working = new Working(title, Exact(worst)).Note(level).Note(cut);
        var highestFirst = stack
            .Periods.OrderByDescending(MultipleOf)
            .ThenByDescending(period => period.Value.MilligramsPerNm3);
        foreach (var period in highestFirst.Take(MostPeriods))
        {
            working.Input($"{period.Date:O}: {period.Verdict.Id()}", Exact(period), period.Basis);
        }

        return working;
    }

    /// <summary>The average as a multiple of its upper end. Without one it is null, which sorts lowest.</summary>
    public static double? MultipleOf(BatPeriod period) =>
        period.Value.MilligramsPerNm3 / period.Upper?.MilligramsPerNm3;

    public static string UnitOf(BatPeriod period) => Symbol(period.Unit);

    /// <summary>A unit of concentration, with the raised digit that files do without.</summary>
    public static string Symbol(Unit unit) => unit.Symbol.Replace("Nm3", "Nm³", StringComparison.Ordinal);

    public static string PublicationOf(BatLevels levels) =>
        levels == BatLevels.Eu2016
            ? "Commission Implementing Decision (EU) 2016/1032"
            : "Tables 4.1 and 4.2 of the EMEP/EEA Guidebook 2016";

    /// <summary>"2 to 5" or "≤ 10", or null where the period was not assessed.</summary>
    public static string? RangeOf(BatPeriod period) =>
        period switch
        {
            { Lower: { } lower, Upper: { } upper } => Printed.PlainRange(lower.In(period.Unit), upper.In(period.Unit)),
            { Upper: { } upper } => $"≤ {Printed.Plain(upper.In(period.Unit))}",
            _ => null,
        };

    private static string Exact(BatPeriod period) => Printed.Exact(period.Value.In(period.Unit), UnitOf(period));
}
