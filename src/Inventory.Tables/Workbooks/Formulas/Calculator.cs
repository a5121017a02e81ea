using ClosedXML.Parser;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Tables.Workbooks.Formulas;

/// <summary>
/// Works out the formulas that have no result, as a spreadsheet program would. It knows what totals are made of and
/// never guesses: anything else, a circle and whatever follows from them is <see cref="CellValue.Unknown"/>.
/// </summary>
internal sealed class Calculator(Book book)
{
    private const int Deepest = 400;
    private const long MostCellsRead = 50_000_000;

    private readonly Dictionary<Place, CellValue> results = [];
    private int depth;
    private long cellsRead;

    /// <summary>The stored value of a cell, or else the result of its formula.</summary>
    public CellValue ValueAt(Place place)
    {
        var value = place.Sheet[place.At];
        var hasOwnFormula =
            place.Sheet.Formulas.TryGetValue(place.At, out var formula) && formula.Array is not { Size: > 1 };
        if (value.Kind != CellKind.Unknown || !hasOwnFormula)
        {
            return value;
        }

        // While it is worked out, the result is unknown. That ends a circular reference.
        if (results.TryAdd(place, CellValue.Unknown))
        {
            var (node, site) = book.FormulaAt(place);
            results[place] = Evaluate(node, site) is { Kind: not CellKind.Blank } result ? result : 0;
        }

        return results[place];
    }

    /// <summary>The single value of a node. A range has none.</summary>
    public CellValue Evaluate(Node node, Site site)
    {
        depth++;
        var value = depth <= Deepest && CountRead() ? ValueOf(node, site) : CellValue.Unknown;
        depth--;
        return value;
    }

    /// <summary>The cells that a node refers to, or null where it is no reference.</summary>
    public List<Region>? RegionsOf(Node node, Site site) =>
        node switch
        {
            Reference reference => book.Resolve(reference, site),
            NameReference name when book.Resolve(name, site) is (Reference reference, var its) => book.Resolve(
                reference,
                its
            ),
            Call { Function: "INDIRECT", Operands: [var operand] } => RegionsNamedBy(Evaluate(operand, site), site),
            _ => null,
        };

    /// <summary>The cells of a region, without the blank ones beyond the sheet's end.</summary>
    public IEnumerable<(Address At, CellValue Value)> Read(Region region)
    {
        var last = region.Area.Last;
        var end = region.Sheet.End;
        var filled = region.Area with
        {
            Last = new Address(Math.Min(last.Row, end.Row), Math.Min(last.Column, end.Column)),
        };
        foreach (var at in filled.Cells)
        {
            if (!CountRead())
            {
                yield return (at, CellValue.Unknown);
                yield break;
            }

            yield return (at, ValueAt(new Place(region.Sheet, at)));
        }
    }

    /// <summary>Counts one more step of work, and says whether that is within the limit.</summary>
    private bool CountRead()
    {
        cellsRead++;
        return cellsRead <= MostCellsRead;
    }

    private CellValue ValueOf(Node node, Site site) =>
        node switch
        {
            Constant constant => constant.Value,
            Binary binary => Operators.Apply(
                binary.Operation,
                Evaluate(binary.Left, site),
                Evaluate(binary.Right, site)
            ),
            Unary unary => Operators.Apply(unary.Operation, Evaluate(unary.Operand, site)),
            NameReference name => book.Resolve(name, site) is { } meaning
                ? Evaluate(meaning.Node, meaning.Site)
                : CellValue.Unknown,
            Call { Function: not "INDIRECT" } call => new Functions(this, site, call.Operands).Call(call.Function),
            _ when RegionsOf(node, site) is [{ Area.Size: 1 } only] => ValueAt(new Place(only.Sheet, only.Area.First)),
            _ => CellValue.Unknown,
        };

    private List<Region>? RegionsNamedBy(CellValue value, Site site)
    {
        if (value is not { Kind: CellKind.Text, Text: { Length: > 0 } text })
        {
            return null;
        }

        return ReferenceParser.TryParseA1(text, out var sheet, out var area)
            ? book.Resolve(new Reference(area, sheet), site with { Origin = site.Place.At })
            : null;
    }
}
