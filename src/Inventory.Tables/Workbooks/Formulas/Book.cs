using ClosedXML.Parser;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Tables.Workbooks.Xlsx;

namespace Inventory.Tables.Workbooks.Formulas;

/// <summary>A cell of a workbook.</summary>
internal readonly record struct Place(Sheet Sheet, Address At);

/// <summary>Cells of one sheet.</summary>
internal readonly record struct Region(Sheet Sheet, Area Area);

/// <summary>Where a formula is worked out: its cell, and the cell that its text was written for.</summary>
internal readonly record struct Site(Place Place, Address Origin);

/// <summary>A part of a formula, with the site from which its references are seen.</summary>
internal readonly record struct Expression(Node Node, Site Site);

/// <summary>A workbook's sheets and names, and what a formula's references mean among them.</summary>
internal sealed class Book(List<Sheet> sheets, IReadOnlyList<DefinedName> names)
{
    private readonly NodeFactory factory = new();
    private readonly ILookup<string, DefinedName> namesByName = names.ToLookup(
        name => name.Name,
        StringComparer.OrdinalIgnoreCase
    );

    public IReadOnlyList<Sheet> Sheets => sheets;

    public Expression FormulaAt(Place place)
    {
        var formula = place.Sheet.Formulas[place.At];
        return new Expression(factory.Parse(formula.Text), new Site(place, formula.Origin));
    }

    /// <summary>
    /// What a name stands for, or null where it is not defined. Its relative references are stored as seen from A1.
    /// </summary>
    public Expression? Resolve(NameReference name, Site site)
    {
        var scope = name.Sheet is null ? sheets.IndexOf(site.Place.Sheet) : IndexOf(name.Sheet);
        var namesakes = namesByName[name.Name];
        var defined = namesakes.FirstOrDefault(its => its.Scope == scope)
            ?? namesakes.FirstOrDefault(its => its.Scope is null);
        return defined is null
            ? null
            : new Expression(factory.Parse(defined.Formula), site with { Origin = new Address(1, 1) });
    }

    /// <summary>The cells of a reference, or null where it names a sheet that the workbook lacks.</summary>
    public List<Region>? Resolve(Reference reference, Site site)
    {
        var area = Area.Around(
            Corner(reference.Area.First, site, new Address(1, 1)),
            Corner(reference.Area.Second, site, new Address(Address.LastRow, Address.LastColumn))
        );
        if (reference.FirstSheet is null)
        {
            return [new Region(site.Place.Sheet, area)];
        }

        var first = IndexOf(reference.FirstSheet);
        var last = IndexOf(reference.LastSheet ?? reference.FirstSheet);
        return first < 0 || last < 0
            ? null
            : sheets[Math.Min(first, last)..(Math.Max(first, last) + 1)].ConvertAll(sheet => new Region(sheet, area));
    }

    // A whole column or row has no second axis, and reaches to the edge.
    private static Address Corner(RowCol corner, Site site, Address edge) =>
        new(
            Along(corner.RowType, corner.RowValue, site.Place.At.Row - site.Origin.Row, Address.LastRow) ?? edge.Row,
            Along(corner.ColumnType, corner.ColumnValue, site.Place.At.Column - site.Origin.Column, Address.LastColumn)
                ?? edge.Column
        );

    private static int? Along(ReferenceAxisType type, int value, int shift, int size) =>
        type switch
        {
            ReferenceAxisType.Absolute => value,
            ReferenceAxisType.Relative => ((value - 1 + shift + size) % size) + 1,
            _ => null,
        };

    private int IndexOf(string sheet) =>
        sheets.FindIndex(its => its.Name.Equals(sheet, StringComparison.OrdinalIgnoreCase));
}
