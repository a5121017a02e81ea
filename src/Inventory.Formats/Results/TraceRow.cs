using Inventory.Tracing;

namespace Inventory.Formats.Results;

/// <summary>What a <see cref="TraceRow"/> stands for.</summary>
public enum TraceRowKind
{
    /// <summary>The cell's result, with the reason for its method as the label.</summary>
    Method,

    /// <summary>A figure from a file or a publication.</summary>
    Input,

    /// <summary>The result of another cell.</summary>
    Citation,

    /// <summary>A step of the calculation.</summary>
    Step,
}

/// <summary>One row of <c>trace.csv</c>. Each cell has a row for its method, then its inputs, then its steps.</summary>
public sealed class TraceRow
{
    private TraceRow(Cell cell, Scenario? scenario, TraceRowKind kind)
    {
        Cell = cell;
        Scenario = scenario;
        Kind = kind;
    }

    /// <summary>The cell that the row helps to derive.</summary>
    public Cell Cell { get; }

    /// <summary>The scenario of a projected cell, or null for a historical one.</summary>
    public Scenario? Scenario { get; }

    /// <summary>What the row stands for.</summary>
    public TraceRowKind Kind { get; }

    /// <summary>The number by which the cell's formulas refer to the row. It is 0 for the method.</summary>
    public int Step { get; private init; }

    /// <summary>The input or the step, with its label, value and unit. It is null for the method.</summary>
    public Term? Term { get; private init; }

    /// <summary>How a step follows from earlier rows, such as <c>[1] × [2]</c>. It is null for any other row.</summary>
    public string? Formula { get; private init; }

    /// <summary>The rows of all historical cells, and then those of the projections.</summary>
    internal static IEnumerable<TraceRow> Of(CompiledInventory inventory)
    {
        ArgumentNullException.ThrowIfNull(inventory);
        return inventory
            .Years.Concat(inventory.Projections)
            .SelectMany(year => year.Cells.SelectMany(cell => Of(cell, year.Scenario)));
    }

    internal static IEnumerable<TraceRow> Of(Cell cell, Scenario? scenario)
    {
        yield return new TraceRow(cell, scenario, TraceRowKind.Method);
        if (cell.Trace is null)
        {
            yield break;
        }

        var derivation = new Derivation(cell.Trace);
        foreach (var term in derivation.Inputs)
        {
            var kind = term is Input ? TraceRowKind.Input : TraceRowKind.Citation;
            yield return new TraceRow(cell, scenario, kind) { Step = derivation.NumberOf(term), Term = term };
        }

        foreach (var step in derivation.Operations)
        {
            yield return new TraceRow(cell, scenario, TraceRowKind.Step)
            {
                Step = derivation.NumberOf(step),
                Term = step,
                Formula = derivation.Formula(step),
            };
        }
    }
}
