using Inventory.Reports.Documents;
using Inventory.Reports.Language;
using Inventory.Text;
using Inventory.Tracing;
using Inventory.Uncertainty;

namespace Inventory.Reports.Workings;

/// <summary>Makes the derivations of cells and of production from their traces, when first asked for.</summary>
internal sealed class TraceWorkings
{
    /// <summary>
    /// The most plants and technologies in a derivation that is given in full. Without a limit, the file would grow
    /// with plants × years × pollutants.
    /// </summary>
    private const int MostParts = 40;

    private const int MostLinesOfEmission = 500;
    private const int MostLinesOfProduction = 3 * MostParts;

    /// <summary>The number of parts that stand in for a derivation that is too long.</summary>
    private const int LargestParts = 10;

    private readonly string metal;
    private readonly WorkingList workings;
    private readonly Dictionary<Cell, WorkingId> workingOfCell = [];
    private readonly Dictionary<CompiledYear, WorkingId> workingOfProduction = [];
    private readonly Dictionary<Term, Cell> cellOfTrace = [];
    private readonly Dictionary<Cell, CompiledYear> yearOfCell = [];
    private readonly Dictionary<Cell, UncertainFigure> intervalOfCell = [];

    public TraceWorkings(CompiledInventory inventory, UncertaintyAnalysis? uncertainty, WorkingList workings)
    {
        metal = inventory.Category.Metal;
        this.workings = workings;
        foreach (var year in inventory.Years.Concat(inventory.Projections))
        {
            foreach (var cell in year.Cells)
            {
                yearOfCell[cell] = year;
                if (cell.Trace is { } trace)
                {
                    cellOfTrace.TryAdd(trace, cell);
                }
            }
        }

        foreach (var figure in uncertainty?.Cells ?? [])
        {
            intervalOfCell[inventory[figure.Year, figure.Pollutant]] = figure;
        }
    }

    public UncertainFigure? IntervalOf(Cell cell) => intervalOfCell.GetValueOrDefault(cell);

    public WorkingId Of(Cell cell)
    {
        if (!workingOfCell.TryGetValue(cell, out var id))
        {
            id = workings.Add(Describe(cell));
            workingOfCell[cell] = id;
        }

        return id;
    }

    /// <summary>The derivation of a year's national production.</summary>
    public WorkingId OfProduction(CompiledYear year)
    {
        if (!workingOfProduction.TryGetValue(year, out var id))
        {
            id = workings.Add(DescribeProduction(year));
            workingOfProduction[year] = id;
        }

        return id;
    }

    /// <summary>The derivation of a part of a year's production. Each call adds a new one.</summary>
    public WorkingId OfProduction(string title, Term production, int year) =>
        workings.Add(DescribeProduction(title, production, year));

    /// <summary>A cell as the input of another derivation, which leads to the cell's own.</summary>
    public WorkingInput EmissionInput(Cell cell) =>
        new(
            $"{cell.Pollutant}, {Wording.When(yearOfCell[cell])}",
            Printed.Exact(cell.Value, cell.Pollutant.Unit),
            Origin: "",
            Of(cell)
        );

    /// <summary>National production as the input of another derivation.</summary>
    public WorkingInput ProductionInput(CompiledYear year, Unit unit, string label = "national production") =>
        new(label, Printed.Exact(year.Production, unit), Origin: "", OfProduction(year));

    private static int LineCount(Derivation derivation) => derivation.Inputs.Count + derivation.Operations.Count;

    private string WhyNoProduction(NotationKey key) =>
        key switch
        {
            NotationKey.C => "The figure is confidential, or would give a confidential one away.",
            NotationKey.NO => $"No {metal} was produced.",
            _ => "The year's production is missing.",
        };

    /// <summary>A public inventory puts the bare result, as a constant, in the place of what it withholds.</summary>
    private static bool IsWithheld(Term trace, CompiledYear year) =>
        year.IsAbridged && trace is Operation { Operands: [Input { Kind: InputKind.Constant }] };

    /// <summary>Lists the largest parts of a cell in place of its steps.</summary>
    private static Working Shorten(Working working, Cell cell, CompiledYear year)
    {
        var largest = cell.Parts.OrderByDescending(part => part.Emission.Base).Take(LargestParts).ToList();
        foreach (var part in largest)
        {
            working.Input(
                part.Facility ?? $"outside the listed plants, {part.Technology ?? "unknown technology"}",
                Printed.Exact(part.Emission.ToMass(), cell.Pollutant.Unit)
            );
        }

        var note = "The derivation is too long for this report";
        if (largest.Count > 0)
        {
            note += $", which shows the {largest.Count} largest of its {Prose.Count(cell.Parts.Count, "part")}";
        }

        var isInTraceFile = year.Scenario is null;
        return working.Note(isInTraceFile ? $"{note}. Every step is in trace.csv." : $"{note}.");
    }

    private Working DescribeProduction(CompiledYear year)
    {
        var title = $"{Prose.Capital(metal)} production, {Wording.When(year)}";
        return year.Production.Match(
            _ => DescribeProduction(title, year.Activity.Production!, year.Year),
            key => new Working(title, Wording.Explained(key)).Note(WhyNoProduction(key))
        );
    }

    private Working DescribeProduction(string title, Term production, int year)
    {
        var working = new Working(title, Printed.Exact(production));
        var derivation = new Derivation(production);
        if (LineCount(derivation) > MostLinesOfProduction)
        {
            return working.Note(
                $"The derivation has {Prose.Count(LineCount(derivation), "line")}, too many for this report. "
                    + "They are in trace.csv, within those of the year's emissions."
            );
        }

        return AddLines(working, derivation, year);
    }

    private Working Describe(Cell cell)
    {
        var year = yearOfCell[cell];
        var title = $"{Wording.Title(cell.Pollutant)}, {Wording.When(year)}";
        var working = new Working(title, Printed.Exact(cell.Value, cell.Pollutant.Unit));
        if (cell.Trace is not { } trace)
        {
            return working.Note(cell.Reason);
        }

        working.Note($"{Wording.Name(cell.Tier)}. {cell.Reason}");
        if (IntervalOf(cell) is { } figure)
        {
            working.Note(IntervalText.Of(figure));
        }

        if (IsWithheld(trace, year))
        {
            return working;
        }

        if (cell.Parts.Count > MostParts)
        {
            return Shorten(working, cell, year);
        }

        var derivation = new Derivation(trace);
        return LineCount(derivation) > MostLinesOfEmission
            ? Shorten(working, cell, year)
            : AddLines(working, derivation, cell.Year);
    }

    /// <summary>Adds the inputs and steps of a trace. An input names its year unless that is the given one.</summary>
    private Working AddLines(Working working, Derivation derivation, int year)
    {
        foreach (var input in derivation.Inputs)
        {
            var label = DerivationText.Label(input, year);
            working.Input(label, Printed.Exact(input), DerivationText.Origin(input), CitedBy(input));
        }

        foreach (var step in derivation.Operations)
        {
            working.Step(new WorkingStep(DerivationText.Heading(step), Printed.Exact(step), derivation.Formula(step)));
        }

        return working;
    }

    /// <summary>The derivation of the cell that an input cites, if the report has that cell.</summary>
    private WorkingId? CitedBy(Term input) =>
        input is Operation citation && cellOfTrace.TryGetValue(citation.Operands[0], out var cell) ? Of(cell) : null;
}
