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
            ("N", 1) => Operand(0) is var value && Operators.Fault(value) is { } fault ? fault : value.Number,
            ("ABS", 1) => Operators.Calculate(Operand(0), 0, (number, _) => Math.Abs(number)),
            ("ROUND", 2) => Operators.Calculate(Operand(0), Operand(1), Round),
            ("CONCATENATE", _) => operands.Aggregate((CellValue)"", (text, operand) =>
                Operators.Apply(BinaryOperation.Concat, text, calculator.Evaluate(operand, site))
            ),
            _ => CellValue.Unknown,
        };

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

        return fold(numbers) is var result && double.IsFinite(result.Number) ? result : CellValue.Unknown;
    }

    private CellValue Operand(int index) => calculator.Evaluate(operands[index], site);

    private CellValue Is(CellKind kind) =>
        Operand(0) is { Kind: not CellKind.Unknown } value ? CellValue.Truth(value.Kind == kind) : CellValue.Unknown;

    private CellValue If(CellValue condition) =>
        Operators.Fault(condition)
        ?? (
            condition.Kind == CellKind.Text ? CellValue.Unknown
            : condition.Number != 0 ? Operand(1)
            : operands.Count == 3 ? Operand(2)
            : CellValue.Truth(false)
        );

    // Text in a range is passed over. What becomes of one that is computed depends on where it came from, which is not
    // followed.
    private IEnumerable<CellValue> Values() =>
        operands.SelectMany(operand =>
            calculator.RegionsOf(operand, site)?.SelectMany(calculator.Read).Select(cell => cell.Value)
            ??
            [
                calculator.Evaluate(operand, site) is { Kind: CellKind.Number or CellKind.Error } value
                    ? value
                    : CellValue.Unknown,
            ]
        );

    private CellValue OfNumbers(Func<List<double>, CellValue> fold) => Fold(Values(), fold);

    private CellValue Count(Func<CellValue, bool> counts) =>
        Fold(
            Values()
                .Select(value =>
                    value.Kind == CellKind.Unknown ? value
                    : counts(value) ? 1
                    : 0
                ),
            ones => ones.Sum()
        );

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

    // Only a plain word is taken as a criterion, such as a key or a sector's name: no comparison, wildcard or number.
    private CellValue Matching(Node target, Func<List<CellValue>, CellValue> fold)
    {
        if (
            calculator.RegionsOf(operands[0], site) is not [var tested]
            || calculator.RegionsOf(target, site) is not [var taken]
            || Operand(1) is not { Kind: CellKind.Text, Text: [var first, ..] word }
            || !char.IsLetter(first)
            || !word.All(c => char.IsLetterOrDigit(c) || c is '_' or ' ')
        )
        {
            return CellValue.Unknown;
        }

        var (down, across) = (
            taken.Area.First.Row - tested.Area.First.Row,
            taken.Area.First.Column - tested.Area.First.Column
        );
        return fold([
            .. calculator
                .Read(tested)
                .Where(cell =>
                    cell.Value.Kind == CellKind.Unknown
                    || (
                        cell.Value.Kind == CellKind.Text
                        && word.Equals(cell.Value.Text, StringComparison.OrdinalIgnoreCase)
                    )
                )
                .Select(cell =>
                    cell.Value.Kind == CellKind.Unknown
                        ? cell.Value
                        : calculator.ValueAt(
                            new Place(taken.Sheet, new Address(cell.At.Row + down, cell.At.Column + across))
                        )
                ),
        ]);
    }
}
