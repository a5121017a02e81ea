using ClosedXML.Parser;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Tables.Workbooks.Formulas;

/// <summary>
/// One call of a spreadsheet function: those of the official templates, and those that people add up and check totals
/// with.
/// </summary>
internal sealed class Functions(Calculator calculator, Site site, IReadOnlyList<Node> operands)
{
    public CellValue Call(string name) =>
        (name, operands.Count) switch
        {
            ("SUM", _) => OfNumbers(numbers => numbers.Sum()),
            ("MIN", _) => OfNumbers(numbers => numbers.DefaultIfEmpty().Min()),
            ("MAX", _) => OfNumbers(numbers => numbers.DefaultIfEmpty().Max()),
            ("AVERAGE", _) => OfNumbers(numbers => numbers.Count > 0 ? numbers.Average() : Operators.DivisionError),
            ("COUNT", _) => Count(value => value.Kind == CellKind.Number),
            ("COUNTA", _) => Count(value => value.Kind != CellKind.Blank),
            ("COUNTIF", 2) => Matching(operands[0], values =>
                values.Contains(CellValue.Unknown) ? CellValue.Unknown : values.Count
            ),
            ("SUMIF", 2 or 3) => Matching(operands.Count == 3 ? operands[2] : operands[0], values =>
                Fold(values, numbers => numbers.Sum())
            ),
            ("AND", > 0) => OfTruths(truths => truths.All(truth => truth)),
            ("OR", > 0) => OfTruths(truths => truths.Any(truth => truth)),
            ("NOT", 1) => OfTruths(truths => !truths.First()),
            ("TRUE" or "FALSE", 0) => CellValue.Truth(name == "TRUE"),
            ("IF", 2 or 3) => If(Operand(0)),
            ("IFERROR", 2) => Operand(0) is { Kind: not CellKind.Error } value ? value : Operand(1),
            ("ISNUMBER", 1) => Is(CellKind.Number),
            ("ISTEXT", 1) => Is(CellKind.Text),
            ("ISBLANK", 1) => Is(CellKind.Blank),
            ("ISERROR", 1) => Is(CellKind.Error),
            ("N", 1) => NumberIn(Operand(0)),
            ("ABS", 1) => Operators.Calculate(Operand(0), 0, (number, _) => Math.Abs(number)),
            ("ROUND", 2) => Operators.Calculate(Operand(0), Operand(1), Round),
            ("CONCATENATE", _) => operands.Aggregate((CellValue)"", (text, operand) =>
                Operators.Apply(BinaryOperation.Concat, text, calculator.Evaluate(operand, site))
            ),
            _ => CellValue.Unknown,
        };

    private static CellValue NumberIn(CellValue value) => Operators.Fault(value) ?? value.Number;

    private static CellValue Round(double number, double digits) =>
        digits is >= 0 and <= 15 && Math.Abs(number) < 1e13
            ? (double)Math.Round((decimal)number, (int)digits, MidpointRounding.AwayFromZero)
            : CellValue.Unknown;

    private static CellValue Fold(IEnumerable<CellValue> values, Func<List<double>, CellValue> fold)
    {
        var numbers = new List<double>();
        foreach (var value in values)
        {
            if (Operators.Fault(value) is { } fault)
            {
                return fault;
            }

            if (value.Kind == CellKind.Number)
            {
                numbers.Add(value.Number);
            }
        }

        var result = fold(numbers);
        return double.IsFinite(result.Number) ? result : CellValue.Unknown;
    }

    private CellValue Operand(int index) => calculator.Evaluate(operands[index], site);

    private CellValue Is(CellKind kind) =>
        Operand(0) is { Kind: not CellKind.Unknown } value ? CellValue.Truth(value.Kind == kind) : CellValue.Unknown;

    private CellValue If(CellValue condition) =>
        Operators.Fault(condition)
        ?? condition switch
        {
            { Kind: CellKind.Text } => CellValue.Unknown,
            { Number: not 0 } => Operand(1),
            _ when operands.Count == 3 => Operand(2),
            _ => CellValue.Truth(false),
        };

    private IEnumerable<CellValue> ValuesOf(Node operand)
    {
        if (calculator.RegionsOf(operand, site) is { } regions)
        {
            return regions.SelectMany(calculator.Read).Select(cell => cell.Value);
        }

        // Spreadsheets skip text in a range. For a computed text it depends on where that came from, so it is unknown here.
        var value = calculator.Evaluate(operand, site);
        return [value.Kind is CellKind.Number or CellKind.Error ? value : CellValue.Unknown];
    }

    private CellValue OfNumbers(Func<List<double>, CellValue> fold) => Fold(operands.SelectMany(ValuesOf), fold);

    private CellValue Count(Func<CellValue, bool> counts)
    {
        var count = 0;
        foreach (var value in operands.SelectMany(ValuesOf))
        {
            if (value.Kind == CellKind.Unknown)
            {
                return value;
            }

            count += counts(value) ? 1 : 0;
        }

        return count;
    }

    private CellValue OfTruths(Func<IEnumerable<bool>, bool> fold) =>
        Fold(
            operands
                .Select((_, i) => Operand(i))
                .Select(value =>
                    value.Kind is CellKind.Boolean or CellKind.Number
                        ? value.Number
                        : Operators.Fault(value) ?? CellValue.Unknown
                ),
            numbers => CellValue.Truth(fold(numbers.Select(number => number != 0)))
        );

    /// <summary>Folds the cells of a range that lie beside those of the first operand which equal the second.</summary>
    private CellValue Matching(Node target, Func<List<CellValue>, CellValue> fold)
    {
        if (
            calculator.RegionsOf(operands[0], site) is not [var tested]
            || calculator.RegionsOf(target, site) is not [var taken]
            || PlainWord(Operand(1)) is not { } word
        )
        {
            return CellValue.Unknown;
        }

        var down = taken.Area.First.Row - tested.Area.First.Row;
        var across = taken.Area.First.Column - tested.Area.First.Column;
        var values = new List<CellValue>();
        foreach (var (at, value) in calculator.Read(tested))
        {
            if (value.Kind == CellKind.Unknown)
            {
                values.Add(value);
            }
            else if (value.Kind == CellKind.Text && word.Equals(value.Text, StringComparison.OrdinalIgnoreCase))
            {
                values.Add(calculator.ValueAt(new Place(taken.Sheet, new Address(at.Row + down, at.Column + across))));
            }
        }

        return fold(values);
    }

    // A criterion may be a key or a sector's name. Comparisons, wildcards and numbers are not worked out.
    private static string? PlainWord(CellValue criterion)
    {
        if (criterion is not { Kind: CellKind.Text, Text: [var first, ..] word })
        {
            return null;
        }

        return char.IsLetter(first) && word.All(c => char.IsLetterOrDigit(c) || c is '_' or ' ') ? word : null;
    }
}
