using Inventory.Tracing;

namespace Inventory.Recalculations;

/// <summary>A figure that went into a cell.</summary>
/// <param name="Kind">What sort of figure it is, or null for the result of another cell.</param>
/// <param name="Identity">What it is a figure of.</param>
/// <param name="Value">Its size in the trace's unit. A factor, whose unit the user chooses, is a plain ratio.</param>
internal sealed record TracedFigure(InputKind? Kind, InputIdentity Identity, double Value)
{
    public static TracedFigure Of(Term term)
    {
        var kind = (term as Input)?.Kind;
        return new TracedFigure(kind, term.Subject, kind == InputKind.Factor ? term.Base : term.Value);
    }
}

/// <summary>What a cell rests on, as far as a trace records it.</summary>
/// <param name="Tier">The tier, or null for a key.</param>
/// <param name="Figures">The inputs, and the results of other cells that it cites.</param>
/// <param name="Equations">The equations and rules that its steps name.</param>
internal sealed record CellBasis(Tier? Tier, IReadOnlyList<TracedFigure> Figures, IReadOnlyList<string> Equations)
{
    /// <summary>The rule for the production that no report covers, or null where there is no such production.</summary>
    public Remainder? Remainder { get; init; }

    /// <summary>Whether the country's own key for all technologies has decided the cell.</summary>
    public bool IsOwnKey { get; init; }

    public bool IsKey => Tier is null;

    /// <summary>Whether it is a number whose inputs a public output does not show.</summary>
    public bool IsWithheld => !IsKey && Figures.All(figure => figure.Kind == InputKind.Constant);

    /// <summary>Whether the cell is a number that is made of plants' reports and nothing else.</summary>
    public bool IsOfReportsAlone => Figures.Count > 0 && Figures.All(figure => figure.Kind == InputKind.Report);

    /// <summary>
    /// Whether it may draw on other years: it cites a cell, or uses a rule beside the Guidebook's numbered equations.
    /// </summary>
    public bool MayUseOtherYears => Figures.Any(figure => figure.Kind is null) || !Equations.All(Rules.IsEquation);

    public static CellBasis Of(Cell cell)
    {
        var derivation = cell.Trace is { } trace ? new Derivation(trace) : null;
        var figures = (derivation?.Inputs ?? []).Select(TracedFigure.Of);
        var equations = (derivation?.Operations ?? []).Select(step => step.Equation).OfType<string>().Distinct();
        return new CellBasis(cell.Tier, [.. figures], [.. equations])
        {
            Remainder = cell.Remainder,
            IsOwnKey = cell.IsOwnKey,
        };
    }

    /// <summary>The figures of one kind. Those of one identity, such as two rows of a table, are added up.</summary>
    public Dictionary<InputIdentity, double> Sums(InputKind? kind) => Sums(kind, identity => identity);

    /// <summary>The production of each plant and technology, whichever devices it passes.</summary>
    public Dictionary<InputIdentity, double> Production() =>
        Sums(InputKind.Production, identity => identity with { Abatement = null });

    private Dictionary<InputIdentity, double> Sums(InputKind? kind, Func<InputIdentity, InputIdentity> groupOf) =>
        Figures
            .Where(figure => figure.Kind == kind)
            .GroupBy(figure => groupOf(figure.Identity))
            .ToDictionary(group => group.Key, group => group.Sum(figure => figure.Value));
}
