using Inventory.Tracing;

namespace Inventory.Recalculations;

/// <summary>A figure that went into a cell.</summary>
/// <param name="Kind">What sort of figure it is, or null for the result of another cell.</param>
/// <param name="Label">Its label in the trace.</param>
/// <param name="Value">Its size in the trace's unit. A factor, whose unit the user chooses, is a plain ratio.</param>
internal sealed record TracedFigure(InputKind? Kind, string Label, double Value);

/// <summary>What a cell rests on, as far as a trace records it.</summary>
/// <param name="Tier">The tier, or null for a key.</param>
/// <param name="Reason">Why the decision tree took this method or key.</param>
/// <param name="Figures">The inputs.</param>
/// <param name="Equations">The equations and rules that its steps name.</param>
internal sealed record CellBasis(
    Tier? Tier,
    string Reason,
    IReadOnlyList<TracedFigure> Figures,
    IReadOnlyList<string> Equations
)
{
    /// <summary>Whether the cell is a number that is made of plants' reports and nothing else.</summary>
    public bool IsOfReportsAlone => Figures.Count > 0 && Figures.All(figure => figure.Kind == InputKind.Report);

    /// <summary>
    /// Whether it may draw on other years: it cites a cell, or uses a rule beside the Guidebook's numbered equations.
    /// </summary>
    public bool MayUseOtherYears =>
        Figures.Any(figure => figure.Kind is null) || Equations.Any(equation => !equation.All(char.IsAsciiDigit));

    public static CellBasis Of(Cell cell)
    {
        var derivation = cell.Trace is { } trace ? new Derivation(trace) : null;
        return new CellBasis(
            cell.Tier,
            cell.Reason,
            [
                .. (derivation?.Inputs ?? []).Select(term => new TracedFigure(
                    (term as Input)?.Kind,
                    term.Label ?? "",
                    term is Input { Kind: InputKind.Factor } ? term.Base : term.Value
                )),
            ],
            [.. (derivation?.Operations ?? []).Select(step => step.Equation).OfType<string>().Distinct()]
        );
    }
}
