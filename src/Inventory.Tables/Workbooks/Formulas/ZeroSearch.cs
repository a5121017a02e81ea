using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Tables.Workbooks.Formulas;

/// <summary>
/// Looks for the typed 0 behind a formula that gives 0. A spreadsheet also gives 0 for an empty cell, for a sum of
/// nothing and for a search that finds nothing, and then the figure is missing.
/// </summary>
internal sealed class ZeroSearch(Book book, Calculator calculator)
{
    /// <summary>A longer chain of formulas or names is not followed.</summary>
    private const int Deepest = 50;

    private readonly Dictionary<Place, bool> results = [];

    /// <summary>Whether a cell holds a typed 0, or a formula whose 0 comes from one.</summary>
    public bool FindsTypedZero(Place place) => FindsTypedZero(place, depth: 0);

    private static bool IsZero(CellValue value) => value is { Kind: CellKind.Number, Number: 0 };

    private bool FindsTypedZero(Place place, int depth)
    {
        if (!place.Sheet.Formulas.ContainsKey(place.At))
        {
            return IsZero(place.Sheet[place.At]);
        }

        var value = calculator.ValueAt(place);
        if (depth > Deepest || !(IsZero(value) || value.Kind == CellKind.Unknown))
        {
            return false;
        }

        // The first entry ends a circular reference.
        if (results.TryAdd(place, false))
        {
            var (node, site) = book.FormulaAt(place);
            results[place] = node is Constant constant ? IsZero(constant.Value) : ReadsTypedZero(node, site, depth + 1);
        }

        return results[place];
    }

    private bool ReadsTypedZero(Node node, Site site, int depth, bool readsAllCells = false)
    {
        if (calculator.RegionsOf(node, site) is not { } regions)
        {
            var takesAll = node is Call { Function: "SUM" or "AVERAGE" or "MIN" or "MAX" or "PRODUCT" };
            return node.Operands.Any(operand => ReadsTypedZero(operand, site, depth, takesAll));
        }

        // A search picks from its range, so a 0 somewhere in that range proves nothing.
        return regions
            .Where(region => readsAllCells || region.Area.Size == 1)
            .Any(region =>
                calculator.Read(region).Any(cell => FindsTypedZero(new Place(region.Sheet, cell.At), depth))
            );
    }
}
