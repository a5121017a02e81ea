using ClosedXML.Parser;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Tables.Workbooks.Formulas;

/// <summary>A part of a parsed formula.</summary>
internal abstract record Node(params IReadOnlyList<Node> Operands);

/// <summary>A value written in the formula. What lies in another workbook is a constant too, and unknown.</summary>
internal sealed record Constant(CellValue Value) : Node;

/// <summary>Cells on the formula's own sheet, on a named one, or on each of a run of sheets.</summary>
internal sealed record Reference(ReferenceArea Area, string? FirstSheet = null, string? LastSheet = null) : Node;

internal sealed record NameReference(string Name, string? Sheet = null) : Node;

/// <summary>A column of a table, whose place is not followed.</summary>
internal sealed record TableReference : Node;

internal sealed record Call(string Function, IReadOnlyList<Node> Operands) : Node(Operands);

internal sealed record Binary(BinaryOperation Operation, Node Left, Node Right) : Node(Left, Right);

internal sealed record Unary(UnaryOperation Operation, Node Operand) : Node(Operands: [Operand]);

/// <summary>Something that is not understood, and so may read any cell.</summary>
internal sealed record Opaque : Node;
