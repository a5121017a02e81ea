using Inventory.Tables.Layouts;
using Inventory.Tables.Readings;
using Inventory.Text;

namespace Inventory.Tables.Accounts;

/// <summary>
/// Which of the things that go unused release 1.0.0 warned of. They all get a warning now, so this decides only
/// whether it fails a strict run at review level 1. It must not change.
/// </summary>
internal static class ReleasedWarnings
{
    private static readonly string[] OtherQuantities = ["o2", "oxygen", "co2", "ch4", "n2o", "flow", "velocity"];

    /// <summary>
    /// Whether an unused column was warned of for its heading: in a wide table, or by its name, it may be part of the
    /// figures.
    /// </summary>
    public static bool OfColumn(Header header, string heading)
    {
        var key = Names.Key(heading);
        var isHarmless =
            Harmless.IsRemark(heading) || key is "unnamed0" || key.Contains("total", StringComparison.Ordinal);
        if (header.Layout.IsExport || isHarmless)
        {
            return false;
        }

        var isAmongFigures =
            header.Spread is { Key.Holds: not Holds.Year }
            && !Array.Exists(OtherQuantities, other => key.StartsWith(other, StringComparison.Ordinal));
        var namesLackingColumn = header.Layout.Optional.Any(column =>
            column is { IsIncidental: false, Keys: [not "name" and var own, ..] }
            && !header.Has(column)
            && key.Contains(own, StringComparison.Ordinal)
        );
        return isAmongFigures
            || namesLackingColumn
            || header.Layout.Ineffective.Any(column => column.Keys.Contains(key));
    }

    /// <summary>Whether figures without a heading were warned of at this position.</summary>
    public static bool OfUnheadedFigures(Header header, int index)
    {
        var isAfterLast = index > Array.FindLastIndex(header.Cells, text => text.Length > 0);
        return isAfterLast
            || (!header.Layout.IsExport && index > Array.FindIndex(header.Cells, text => text.Length > 0));
    }

    /// <summary>Whether upper headings that part a wide table's columns into groups were warned of.</summary>
    public static bool OfUpperHeadings(Header header) =>
        header.Spread?.Key is { Holds: Holds.Year } or { MayBeTotal: true };

    public static bool OfSheet(Reading reading, OtherSheet sheet) =>
        reading.SheetReason == SheetReason.HasTablesName && sheet is { Fits: true, IsHidden: false };
}
