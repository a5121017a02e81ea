using ClosedXML.Parser;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Tables.Workbooks.Formulas;

/// <summary>Builds <see cref="Node"/>s for ClosedXML's formula parser.</summary>
internal sealed class NodeFactory : IAstFactory<CellValue, Node, int>
{
    // Excel's own limits are 8,192 characters and 64 levels. The parser is recursive, so a text far past them must not
    // reach it.
    private const int Longest = 8_192;
    private const int Deepest = 100;

    private static readonly Constant Elsewhere = new(CellValue.Unknown);

    private readonly Dictionary<string, Node> parsed = [];

    /// <summary>The formula's tree. A formula that cannot be parsed is <see cref="Opaque"/>.</summary>
    public Node Parse(string formula)
    {
        if (!parsed.TryGetValue(formula, out var node))
        {
            node = ParseAnew(formula);
            parsed.Add(formula, node);
        }

        return node;
    }

    public CellValue LogicalValue(int context, SymbolRange range, bool value) => CellValue.Truth(value);

    public CellValue NumberValue(int context, SymbolRange range, double value) => value;

    public CellValue TextValue(int context, SymbolRange range, string text) => text;

    public CellValue ErrorValue(int context, SymbolRange range, ReadOnlySpan<char> error) =>
        CellValue.Error(error.ToString());

    public Node ArrayNode(int context, SymbolRange range, int rows, int columns, IReadOnlyList<CellValue> elements) =>
        new Constant(CellValue.Unknown);

    public Node BlankNode(int context, SymbolRange range) => new Constant(CellValue.Blank);

    public Node LogicalNode(int context, SymbolRange range, bool value) => new Constant(CellValue.Truth(value));

    public Node ErrorNode(int context, SymbolRange range, ReadOnlySpan<char> error) =>
        new Constant(ErrorValue(context, range, error));

    public Node NumberNode(int context, SymbolRange range, double value) => new Constant(value);

    public Node TextNode(int context, SymbolRange range, string text) => new Constant(text);

    public Node Reference(int context, SymbolRange range, ReferenceArea reference) => new Reference(reference);

    public Node SheetReference(int context, SymbolRange range, string sheet, ReferenceArea reference) =>
        new Reference(reference, sheet);

    public Node BangReference(int context, SymbolRange range, ReferenceArea reference) => new Reference(reference);

    public Node Reference3D(
        int context,
        SymbolRange range,
        string firstSheet,
        string lastSheet,
        ReferenceArea reference
    ) => new Reference(reference, firstSheet, lastSheet);

    public Node ExternalSheetReference(
        int context,
        SymbolRange range,
        int workbookIndex,
        string sheet,
        ReferenceArea reference
    ) => workbookIndex == 0 ? new Reference(reference, sheet) : Elsewhere;

    public Node ExternalReference3D(
        int context,
        SymbolRange range,
        int workbookIndex,
        string firstSheet,
        string lastSheet,
        ReferenceArea reference
    ) => Foreign(workbookIndex);

    public Node Function(
        int context,
        SymbolRange range,
        ReadOnlySpan<char> functionName,
        IReadOnlyList<Node> arguments
    ) => new Call(functionName.ToString().ToUpperInvariant(), arguments);

    public Node Function(
        int context,
        SymbolRange range,
        string sheetName,
        ReadOnlySpan<char> functionName,
        IReadOnlyList<Node> args
    ) => new Opaque();

    public Node ExternalFunction(
        int context,
        SymbolRange range,
        int workbookIndex,
        string sheetName,
        ReadOnlySpan<char> functionName,
        IReadOnlyList<Node> arguments
    ) => new Call("", arguments);

    public Node ExternalFunction(
        int context,
        SymbolRange range,
        int workbookIndex,
        ReadOnlySpan<char> functionName,
        IReadOnlyList<Node> arguments
    ) => new Call("", arguments);

    public Node CellFunction(int context, SymbolRange range, RowCol cell, IReadOnlyList<Node> arguments) =>
        new Call("", arguments);

    public Node StructureReference(
        int context,
        SymbolRange range,
        StructuredReferenceArea area,
        string? firstColumn,
        string? lastColumn
    ) => new TableReference();

    public Node StructureReference(
        int context,
        SymbolRange range,
        string table,
        StructuredReferenceArea area,
        string? firstColumn,
        string? lastColumn
    ) => new TableReference();

    public Node ExternalStructureReference(
        int context,
        SymbolRange range,
        int workbookIndex,
        string table,
        StructuredReferenceArea area,
        string? firstColumn,
        string? lastColumn
    ) => Foreign(workbookIndex);

    public Node Name(int context, SymbolRange range, string name) => new NameReference(name);

    public Node SheetName(int context, SymbolRange range, string sheet, string name) => new NameReference(name, sheet);

    public Node BangName(int context, SymbolRange range, string name) => new NameReference(name);

    public Node ExternalName(int context, SymbolRange range, int workbookIndex, string name) => Foreign(workbookIndex);

    public Node ExternalSheetName(int context, SymbolRange range, int workbookIndex, string sheet, string name) =>
        Foreign(workbookIndex);

    // A range between two computed corners covers cells that neither operand names.
    public Node BinaryNode(int context, SymbolRange range, BinaryOperation operation, Node leftNode, Node rightNode) =>
        operation == BinaryOperation.Range ? new Opaque() : new Binary(operation, leftNode, rightNode);

    public Node Unary(int context, SymbolRange range, UnaryOperation operation, Node node) =>
        new Unary(operation, node);

    public Node Nested(int context, SymbolRange range, Node node) => node;

    // Workbook 0 is the workbook itself.
    private static Node Foreign(int workbookIndex) => workbookIndex == 0 ? new Opaque() : Elsewhere;

    // The parser goes one level down for each open bracket, and for each sign in a run such as "--+".
    private static bool IsTooDeep(string formula)
    {
        var brackets = 0;
        var signs = 0;
        foreach (var c in formula)
        {
            brackets = c switch
            {
                '(' => brackets + 1,
                ')' => Math.Max(brackets - 1, 0),
                _ => brackets,
            };
            signs = c switch
            {
                '+' or '-' or '@' => signs + 1,
                ' ' => signs,
                _ => 0,
            };
            if (brackets > Deepest || signs > Deepest)
            {
                return true;
            }
        }

        return false;
    }

    private Node ParseAnew(string formula)
    {
        if (formula.Length > Longest || IsTooDeep(formula))
        {
            return new Opaque();
        }

        try
        {
            return FormulaParser<CellValue, Node, int>.CellFormulaA1(formula, 0, this);
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            return new Opaque();
        }
    }
}
