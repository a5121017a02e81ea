using Inventory.Tables.Accounts;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Text;

namespace Inventory.Tables;

/// <summary>Holds a stored number against what its number format shows.</summary>
internal static class ShownFigures
{
    /// <summary>
    /// The figure with what its format adds. A unit that the format shows is left for <see cref="TableUnits"/> to
    /// compare.
    /// </summary>
    public static Figure Apply(Table table, Column column, Figure figure, ShownNumber shown)
    {
        var words = shown.Words;

        // "20 k" says what 20000 says.
        if (shown.Scale != 1 && Multiplier(words) == shown.Scale)
        {
            return figure;
        }

        var isFlag = words.Length > 0 && CellFigures.IsFlag(words, column);
        var isUnit = words.Length > 0 && !isFlag && (UnitText.LooksLikeUnit(words) || words[0] == '°');
        if (isUnit && column.Holds == Holds.Amount)
        {
            return figure with { Shown = shown };
        }

        if (shown.Scale != 1)
        {
            return table.Refused(column, BothReadings(figure.Value.GetValueOrDefault(), shown, null));
        }

        if (isUnit)
        {
            return figure with { Unit = figure.Unit ?? words };
        }

        if (isFlag)
        {
            return table.Flagged(figure, words);
        }

        if (words.Length > 0)
        {
            table.Leftovers.Add(
                Leftover.NumberFormats,
                $"the number format {Prose.Quote(shown.Code)} shows {Prose.Quote(words)}, which is not applied"
            );
        }

        return figure;
    }

    /// <summary>The error for a cell that shows one thing and stores another.</summary>
    /// <param name="stored">The stored number.</param>
    /// <param name="shown">What the cell shows.</param>
    /// <param name="unit">The table's unit for it, if that is known.</param>
    public static string BothReadings(double stored, ShownNumber shown, string? unit) =>
        $"The cell shows {Prose.Quote(shown.Text)}, but holds "
        + $"{Numbers.Format(stored)}{(unit is null ? "" : $", which this table gives in {unit}")}. "
        + $"Its number format is {shown.Code}. "
        + "Check which of the two is in the table's unit, type that figure, "
        + "and give the cell the format General.";

    private static double? Multiplier(string words) =>
        words.TrimEnd('.') switch
        {
            "k" or "K" or "thousand" or "Tsd" => 1e3,
            "M" or "million" or "Mio" => 1e6,
            _ => null,
        };
}
