using Inventory.Text;

namespace Inventory.Formats.Output;

/// <summary>One value of an <see cref="OutputTable"/>: text, a number, a truth value or nothing.</summary>
internal readonly struct Field
{
    private readonly string? text;
    private readonly double? number;
    private readonly int digits;

    private Field(string? text, double? number, int digits, bool isLiteral)
    {
        this.text = text;
        this.number = number;
        this.digits = digits;
        IsLiteral = isLiteral;
    }

    public static Field Empty => default;

    /// <summary>
    /// Whether this is a number or a truth value, which JSON does not quote and which cannot be a formula.
    /// </summary>
    public bool IsLiteral { get; }

    public bool IsEmpty => number is null && string.IsNullOrEmpty(text);

    public bool IsNumber => number is not null || (IsLiteral && text is not ("true" or "false"));

    /// <summary>The value as CSV and JSON carry it.</summary>
    public string Exact => number is { } value ? Numbers.Format(value, digits) : text ?? "";

    /// <summary>
    /// The value as a table for people shows it: four significant digits, but every digit of a whole part.
    /// </summary>
    public string Readable =>
        number is { } value
            ? Numbers.Readable(
                value,
                Math.Min(digits, Math.Abs(value) is >= 1e4 and < 1e12 ? (int)Math.Log10(Math.Abs(value)) + 1 : 4)
            )
            : text ?? "";

    public static implicit operator Field(string? text) => new(text, null, 0, false);

    public static implicit operator Field(double? number) => Number(number, Numbers.FileDigits);

    /// <summary>A year, a row or a count, written without grouping.</summary>
    public static implicit operator Field(int? whole) =>
        whole is { } value ? new(Numbers.Format(value), null, 0, true) : Empty;

    public static implicit operator Field(int whole) => (int?)whole;

    public static implicit operator Field(bool truth) => new(truth ? "true" : "false", null, 0, true);

    /// <summary>A number that a table for people does not shorten, such as a coordinate.</summary>
    public static Field InFull(double? number) =>
        number is { } value ? new(Numbers.Format(value), null, 0, true) : Empty;

    /// <summary>Text that a table for people aligns as it does numbers. It is not for CSV or JSON.</summary>
    public static Field Figure(string text) => new(text, null, 0, true);

    /// <summary>A whole number that may have more digits than a figure, as a seed does.</summary>
    public static Field Whole(long whole) => new(Numbers.Whole(whole), null, 0, true);

    /// <summary>A number that has fewer significant digits than usual, as a Monte Carlo result does.</summary>
    public static Field Number(double? number, int digits) => number is null ? Empty : new(null, number, digits, true);
}
