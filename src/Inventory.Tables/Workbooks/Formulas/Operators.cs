using System.Globalization;
using ClosedXML.Parser;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Tables.Workbooks.Formulas;

/// <summary>
/// A spreadsheet's operators. Where the result would depend on the user's locale or program, it is unknown.
/// </summary>
internal static class Operators
{
    public static readonly CellValue ValueError = CellValue.Error("#VALUE!");

    public static readonly CellValue DivisionError = CellValue.Error("#DIV/0!");

    public static CellValue Apply(UnaryOperation operation, CellValue value) =>
        operation switch
        {
            UnaryOperation.Plus => value,
            UnaryOperation.Minus => Calculate(0, value, (a, b) => a - b),
            UnaryOperation.Percent => Calculate(value, 100, (a, b) => a / b),
            _ => CellValue.Unknown,
        };

    public static CellValue Apply(BinaryOperation operation, CellValue left, CellValue right) =>
        Fault(left)
        ?? Fault(right)
        ?? operation switch
        {
            BinaryOperation.Addition => Calculate(left, right, (a, b) => Add(a, b)),
            BinaryOperation.Subtraction => Calculate(left, right, (a, b) => Add(a, -b)),
            BinaryOperation.Multiplication => Calculate(left, right, (a, b) => a * b),
            BinaryOperation.Division => Calculate(left, right, (a, b) => b == 0 ? DivisionError : a / b),
            BinaryOperation.Power => Calculate(left, right, Power),
            BinaryOperation.Concat => Join(TextOf(left), TextOf(right)),
            BinaryOperation.Equal or BinaryOperation.NotEqual => CellValue.Truth(
                (Compare(left, right) == 0) == (operation == BinaryOperation.Equal)
            ),
            _ when left.Kind == CellKind.Text && right.Kind == CellKind.Text => CellValue.Unknown,
            BinaryOperation.LessThan => CellValue.Truth(Compare(left, right) < 0),
            BinaryOperation.LessOrEqualThan => CellValue.Truth(Compare(left, right) <= 0),
            BinaryOperation.GreaterThan => CellValue.Truth(Compare(left, right) > 0),
            BinaryOperation.GreaterOrEqualThan => CellValue.Truth(Compare(left, right) >= 0),
            _ => CellValue.Unknown,
        };

    /// <summary>The value itself if it is an error or unknown, which then is the result of whatever uses it.</summary>
    public static CellValue? Fault(CellValue value) =>
        value.Kind is CellKind.Error or CellKind.Unknown ? value : default(CellValue?);

    /// <summary>Arithmetic on two values, of which a blank is 0 and a key an error.</summary>
    public static CellValue Calculate(CellValue left, CellValue right, Func<double, double, CellValue> operation)
    {
        var a = NumberOf(left);
        var b = NumberOf(right);
        var result = Fault(a) ?? Fault(b) ?? operation(a.Number, b.Number);
        return double.IsFinite(result.Number) ? result : CellValue.Error("#NUM!");
    }

    private static CellValue Join(string? first, string? second)
    {
        var fitsInCell = first is not null && second is not null && first.Length + second.Length <= short.MaxValue;
        return fitsInCell ? first + second : CellValue.Unknown;
    }

    // Spreadsheets give 0 for a difference that is only in the last bits.
    private static double Add(double a, double b) => Math.Abs(a + b) < Math.Abs(a) * 1e-15 ? 0 : a + b;

    // Math.Pow differs in the last bit between systems, and a whole power needs only multiplication.
    private static CellValue Power(double value, double exponent)
    {
        if (value == 0 || !double.IsInteger(exponent) || Math.Abs(exponent) > 20)
        {
            return CellValue.Unknown;
        }

        var product = Enumerable.Repeat(value, (int)Math.Abs(exponent)).Aggregate(1.0, (a, b) => a * b);
        return exponent < 0 ? 1 / product : product;
    }

    private static CellValue NumberOf(CellValue value)
    {
        if (value is not { Kind: CellKind.Text, Text: { } text })
        {
            return value;
        }

        if (int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var whole))
        {
            return whole;
        }

        // What another text with digits means depends on the user's locale.
        return text.Any(char.IsDigit) ? CellValue.Unknown : ValueError;
    }

    private static string? TextOf(CellValue value) =>
        value.Kind switch
        {
            CellKind.Blank or CellKind.Text => value.Text ?? "",
            CellKind.Number when double.IsInteger(value.Number) && Math.Abs(value.Number) < 1e12 => value.ToString(),
            _ => null,
        };

    // Numbers come before texts and texts before booleans. A blank is the empty value of the other's kind.
    private static int Compare(CellValue left, CellValue right)
    {
        var hasBlank = left.Kind == CellKind.Blank || right.Kind == CellKind.Blank;
        if (left.Kind != right.Kind && !hasBlank)
        {
            return left.Kind - right.Kind;
        }

        var hasText = left.Kind == CellKind.Text || right.Kind == CellKind.Text;
        return hasText
            ? string.Compare(left.Text ?? "", right.Text ?? "", StringComparison.OrdinalIgnoreCase)
            : Add(left.Number, -right.Number).CompareTo(0);
    }
}
