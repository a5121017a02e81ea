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
        if (
            value.Kind != CellKind.Unknown
            || !place.Sheet.Formulas.TryGetValue(place.At, out var formula)
            || formula.Array is { Size: > 1 }
        )
        {
            return value;
        }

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
        var value =
            ++depth > Deepest || ++cellsRead > MostCellsRead
                ? CellValue.Unknown
                : node switch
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
                    Call { Function: not "INDIRECT" } call => new Functions(this, site, call.Operands).Call(
                        call.Function
                    ),
                    _ => RegionsOf(node, site) is [{ Area.Size: 1 } only]
                        ? ValueAt(new Place(only.Sheet, only.Area.First))
                        : CellValue.Unknown,
                };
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
            Call { Function: "INDIRECT", Operands: [var operand] }
                when Evaluate(operand, site) is { Kind: CellKind.Text, Text: { Length: > 0 } text }
                    && ReferenceParser.TryParseA1(text, out var sheet, out var area) => book.Resolve(
                new Reference(area, sheet),
                site with
                {
                    Origin = site.Place.At,
                }
            ),
            _ => null,
        };

    /// <summary>The cells of a region, without the blank ones beyond the sheet's end.</summary>
    public IEnumerable<(Address At, CellValue Value)> Read(Region region)
    {
        var (last, end) = (region.Area.Last, region.Sheet.End);
        foreach (
            var at in (
                region.Area with
                {
                    Last = new Address(Math.Min(last.Row, end.Row), Math.Min(last.Column, end.Column)),
                }
            ).Cells
        )
        {
            if (++cellsRead > MostCellsRead)
            {
                yield return (at, CellValue.Unknown);
                yield break;
            }

            yield return (at, ValueAt(new Place(region.Sheet, at)));
        }
    }
}
