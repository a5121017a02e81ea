using Inventory.Formats.Output;
using Inventory.Tracing;

namespace Inventory.Formats.Results;

/// <summary>
/// Derivations as rows, as in trace.csv: for each cell its method, its inputs, then its steps. Formulas refer to steps
/// by number.
/// </summary>
internal static class TraceTable
{
    public static IReadOnlyList<string> Columns { get; } =
    [
        "year",
        "pollutant",
        "step",
        "kind",
        "label",
        "equation",
        "formula",
        "value",
        "unit",
        "lower",
        "upper",
        "source",
        "row",
        "reference",
        "uncertainty",
        "notation",
        "tier",
        "estimator",
    ];

    public static OutputTable Of(IEnumerable<Cell> cells) => new(Columns, cells.SelectMany(Rows));

    private static IEnumerable<Field[]> Rows(Cell cell)
    {
        var (none, pollutant) = (Field.Empty, cell.Pollutant);
        yield return
        [
            cell.Year,
            pollutant.Id,
            0,
            "method",
            cell.Reason,
            none,
            none,
            cell.Value.IsT0 ? cell.Value.AsT0.In(pollutant.Unit) : none,
            pollutant.Unit.Symbol,
            none,
            none,
            none,
            none,
            none,
            none,
            cell.Value.IsT1 ? cell.Value.AsT1.ToString() : null,
            (int?)cell.Tier,
            cell.Estimator,
        ];
        if (cell.Trace is null)
        {
            yield break;
        }

        var derivation = new Derivation(cell.Trace);
        foreach (var term in derivation.Inputs)
        {
            var input = term as Input;
            yield return
            [
                cell.Year,
                pollutant.Id,
                derivation.NumberOf(term),
                input?.Kind.ToString().ToLowerInvariant() ?? "citation",
                term.Label,
                none,
                none,
                term.Value,
                term.Unit.Symbol,
                input?.Interval?.Lower,
                input?.Interval?.Upper,
                input?.Source?.Name,
                input?.Source?.Row,
                input?.Reference,
                input?.Uncertainty?.Percent,
                none,
                none,
                none,
            ];
        }

        foreach (var step in derivation.Operations)
        {
            yield return
            [
                cell.Year,
                pollutant.Id,
                derivation.NumberOf(step),
                "step",
                step.Label,
                step.Equation,
                derivation.Formula(step),
                step.Value,
                step.Unit.Symbol,
                none,
                none,
                none,
                none,
                none,
                none,
                none,
                none,
                none,
            ];
        }
    }
}
