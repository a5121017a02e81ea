using Inventory.Text;
using Inventory.Tracing;
using Inventory.Uncertainty;

namespace Inventory.Reports.Workings;

/// <summary>Makes the derivations of cells and of production from their traces, each once.</summary>
internal sealed class TraceWorkings
{
    /// <summary>
    /// The most plants and technologies in a derivation that is given in full. Beyond it, the file would grow with
    /// plants × years × pollutants.
    /// </summary>
    internal const int MostParts = 40;

    /// <summary>The most lines of a derivation that is given in full.</summary>
    internal const int MostLines = 500;

    private const int LargestParts = 10;

    private readonly WorkingStore store;
    private readonly Dictionary<object, int> known = [];
    private readonly Dictionary<Term, Cell> cellOf = [];
    private readonly Dictionary<Cell, CompiledYear> yearOf = [];
    private readonly Dictionary<Cell, UncertainFigure> intervals = [];

    public TraceWorkings(Report report, WorkingStore store)
    {
        this.store = store;
        foreach (var year in report.Inventory.Years.Concat(report.Inventory.Projections))
        {
            foreach (var cell in year.Cells)
            {
                yearOf[cell] = year;
                _ = cell.Trace is { } trace && cellOf.TryAdd(trace, cell);
            }
        }

        foreach (var figure in report.Uncertainty?.Cells ?? [])
        {
            intervals[report.Inventory[figure.Year, figure.Pollutant]] = figure;
        }
    }

    /// <summary>"2020", or "2030 (WM)".</summary>
    public static string When(CompiledYear year) =>
        year.Scenario is { } scenario ? $"{year.Year} ({scenario})" : $"{year.Year}";

    public static string Keyed(NotationKey key) => $"{key} ({Wording.Meaning(key)})";

    public UncertainFigure? IntervalOf(Cell cell) => intervals.GetValueOrDefault(cell);

    public int Of(Cell cell) => known.TryGetValue(cell, out var id) ? id : known[cell] = store.Add(Describe(cell));

    /// <summary>The derivation of a year's national production.</summary>
    public int Of(CompiledYear year) =>
        known.TryGetValue(year, out var id)
            ? id
            : known[year] = (year.Production.Value, year.Activity.Production) switch
            {
                (Mass, { } term) => Of($"Copper production, {When(year)}", term, year.Year),
                _ => store.Add(
                    new Working($"Copper production, {When(year)}", Keyed(year.Production.AsT1)).Note(
                        year.Production.AsT1 switch
                        {
                            NotationKey.C => "The figure is confidential, or would give a confidential one away.",
                            NotationKey.NO => "No copper was produced.",
                            _ => "The year's production is missing.",
                        }
                    )
                ),
            };

    public int Of(string title, Term term, int year)
    {
        var (working, derivation) = (new Working(title, term.ToString(DerivationText.Digits)), new Derivation(term));
        var lines = derivation.Inputs.Count + derivation.Operations.Count;
        return store.Add(
            lines > 3 * MostParts
                ? working.Note(
                    $"The derivation has {Prose.Count(lines, "line")}, too many for this report. They are in trace.csv, within those of the year's emissions."
                )
                : working.Trace(derivation, year, Cited)
        );
    }

    private int? Cited(Term term) => cellOf.TryGetValue(term, out var cell) ? Of(cell) : null;

    private Working Describe(Cell cell)
    {
        var (pollutant, year) = (cell.Pollutant, yearOf[cell]);
        var title = $"{Wording.Capital(Wording.Named(pollutant))}, {When(year)}";
        if (cell.Trace is not { } trace)
        {
            return new Working(title, Keyed(cell.Value.AsT1)).Note(cell.Reason);
        }

        var working = new Working(title, Working.Exact(cell.Value.AsT0, pollutant.Unit))
            .Note($"{Wording.Method(cell)}. {cell.Reason}")
            .Note(IntervalOf(cell) is { } figure ? Figures.Interval(figure) : null);
        if (year.IsAbridged && trace is Operation { Operands: [Input { Kind: InputKind.Constant }] })
        {
            return working;
        }

        if (
            cell.Parts.Count <= MostParts
            && new Derivation(trace) is var derivation
            && derivation.Inputs.Count + derivation.Operations.Count <= MostLines
        )
        {
            return working.Trace(derivation, cell.Year, Cited);
        }

        var parts = cell.Parts.OrderByDescending(part => part.Emission.Base).Take(LargestParts).ToList();
        parts.ForEach(part =>
            working.Input(
                part.Facility ?? $"outside the listed plants, {part.Technology ?? "unknown technology"}",
                Working.Exact(part.Emission.ToMass(), pollutant.Unit)
            )
        );
        return working.Note(
            $"The derivation is too long for this report{(parts.Count > 0 ? $", which shows the {parts.Count} largest of its {Prose.Count(cell.Parts.Count, "part")}" : "")}."
                + (year.Scenario is null ? " Every step is in trace.csv." : "")
        );
    }
}
