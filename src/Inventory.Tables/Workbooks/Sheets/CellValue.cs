using Inventory.Text;

namespace Inventory.Tables.Workbooks.Sheets;

internal enum CellKind
{
    Blank,
    Number,
    Text,
    Boolean,
    Error,

    /// <summary>The result of a formula that only a spreadsheet program can work out.</summary>
    Unknown,
}

/// <summary>
/// What a cell holds. A boolean is the number 0 or 1, and an error is its text, such as <c>#REF!</c>.
/// </summary>
internal readonly record struct CellValue(CellKind Kind, double Number, string? Text)
{
    public static CellValue Blank => default;

    public static CellValue Unknown => new(CellKind.Unknown, 0, null);

    /// <summary>Whether a person would see nothing in the cell.</summary>
    public bool IsEmpty => Kind == CellKind.Blank || (Kind == CellKind.Text && string.IsNullOrWhiteSpace(Text));

    public static implicit operator CellValue(double number) => new(CellKind.Number, number, null);

    public static implicit operator CellValue(string? text) => text is null ? Blank : new(CellKind.Text, 0, text);

    public static CellValue Truth(bool value) => new(CellKind.Boolean, value ? 1 : 0, null);

    public static CellValue Error(string code) => new(CellKind.Error, 0, code);

    /// <summary>The cell as text for a message or a label, without outer spaces.</summary>
    public override string ToString() =>
        Kind switch
        {
            CellKind.Number => Numbers.Format(Number),
            CellKind.Boolean => Number == 0 ? "FALSE" : "TRUE",
            CellKind.Unknown => "a formula without a stored result",
            _ => Text?.Trim() ?? "",
        };
}
