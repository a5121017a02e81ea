using ClosedXML.Parser;
using Inventory.Tables.Workbooks.Formulas;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Tables.Workbooks.Xlsx;

namespace Inventory.Formats.Annexes.Filling;

/// <summary>A cell that differs between a workbook and its filled copy.</summary>
/// <param name="Place">The cell.</param>
/// <param name="Old">What it held.</param>
/// <param name="New">What it holds, or unknown where a spreadsheet program has to work that out.</param>
/// <param name="WasFormula">Whether it had a formula.</param>
/// <param name="IsFormula">Whether it has one still, and only the stored result has changed.</param>
internal sealed record CellChange(Place Place, CellValue Old, CellValue New, bool WasFormula, bool IsFormula);

/// <summary>
/// Collects new values for a workbook's cells, and brings the stored results of the formulas that depend on them up to
/// date.
/// </summary>
internal sealed class WorkbookEdits(XlsxFile source, Book book)
{
    private readonly Calculator before = new(book);
    private readonly Dictionary<Place, CellValue> values = [];
    private readonly Dictionary<Place, CellEdit> edits = [];

    /// <summary>Every value that was entered, also where the cell held it already.</summary>
    public Dictionary<Place, CellValue> Entered { get; } = [];

    /// <summary>What <see cref="Apply"/> changed.</summary>
    public List<CellChange> Changes { get; } = [];

    /// <summary>The cells whose formulas <see cref="Apply"/> found to depend on a change.</summary>
    public HashSet<Place> Recalculated { get; } = [];

    /// <summary>What the cell holds in the original.</summary>
    public CellValue Old(Place place) => before.ValueAt(place);

    /// <summary>Enters a value, unless it is typed there already. Returns whether the cell changes.</summary>
    public bool Set(Place place, CellValue value)
    {
        Entered[place] = value;
        var changes = place.Sheet.Formulas.ContainsKey(place.At) || !AreSame(place.Sheet[place.At], value);
        if (changes)
        {
            values[place] = value;
        }

        return changes;
    }

    /// <summary>The copy with the new values. After this the sheets in memory are the copy's.</summary>
    public byte[] Apply()
    {
        Changes.AddRange(
            values.Select(cell => new CellChange(
                cell.Key,
                Old(cell.Key),
                cell.Value,
                cell.Key.Sheet.Formulas.ContainsKey(cell.Key.At),
                IsFormula: false
            ))
        );
        foreach (var (place, value) in values)
        {
            place.Sheet[place.At] = value;
            edits[place] = new CellEdit(value);
            if (place.Sheet.Formulas.Remove(place.At))
            {
                Unshare(place);
            }
        }

        Recalculate();
        var paths = book.Sheets.Zip(source.Sheets).ToDictionary(pair => pair.First, pair => pair.Second.Path);
        var bySheet = edits
            .GroupBy(edit => edit.Key.Sheet)
            .ToDictionary(
                sheet => paths[sheet.Key]!,
                sheet => sheet.ToDictionary(edit => edit.Key.At, edit => edit.Value),
                StringComparer.OrdinalIgnoreCase
            );
        return new EditedCopy(source, bySheet)
        {
            DropsCalcChain = Changes.Exists(change => change is { WasFormula: true, IsFormula: false }),
            AsksForCalculation = Changes.Exists(change => change.New.Kind == CellKind.Unknown),
        }.ToBytes();
    }

    public static bool AreSame(CellValue a, CellValue b) =>
        a == b || (a.Kind == CellKind.Number && b.Kind == CellKind.Number && Tolerance.Same(a.Number, b.Number));

    // A shared formula is stored in its first cell alone, so the others need their own when that one goes.
    private void Unshare(Place first)
    {
        foreach (
            var (at, formula) in first.Sheet.Formulas.Where(cell =>
                cell.Value.Origin == first.At && !values.ContainsKey(first with { At = cell.Key })
            )
        )
        {
            var own = FormulaConverter.ToA1(
                FormulaConverter.ToR1C1(formula.Text, first.At.Row, first.At.Column),
                at.Row,
                at.Column
            );
            edits[first with { At = at }] = new CellEdit(first.Sheet[at], KeepsFormula: true, own);
        }
    }

    private void Recalculate()
    {
        List<(Place Place, CellValue Old)> stale =
        [
            .. Dependents
                .Of(book, [.. values.Keys])
                .SelectMany(formula =>
                    formula.Sheet.ResultsOf(formula.At).Select(at => (formula with { At = at }, formula.Sheet[at]))
                ),
        ];
        stale.ForEach(cell => cell.Place.Sheet[cell.Place.At] = CellValue.Unknown);
        var after = new Calculator(book);
        foreach (var (place, old) in stale.Where(cell => Recalculated.Add(cell.Place)))
        {
            // A result that only the order of a sum has moved stays as it is.
            var result = after.ValueAt(place);
            if (
                result.Kind == CellKind.Unknown
                || (
                    result != old
                    && !(result.Kind == old.Kind && Math.Abs(result.Number - old.Number) < 1e-14 * Math.Abs(old.Number))
                )
            )
            {
                edits[place] = new CellEdit(result, KeepsFormula: true, edits.GetValueOrDefault(place)?.OwnFormula);
                Changes.Add(new CellChange(place, old, result, WasFormula: true, IsFormula: true));
            }
        }
    }
}
