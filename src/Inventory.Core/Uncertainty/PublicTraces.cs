using Inventory.Tracing;

namespace Inventory.Uncertainty;

/// <summary>
/// Takes confidential production out of the traces in which it cancels, as a plant's does against the nation's at Tier
/// 2. Such an emission says nothing about that production, but the bounds that are drawn from its full trace would.
/// </summary>
internal static class PublicTraces
{
    /// <summary>
    /// The inventory with zero for each confidential figure wherever that gives the same emission, or null where it
    /// never does.
    /// </summary>
    public static CompiledInventory? Of(CompiledInventory whole)
    {
        var zeroed = new Substitution(input =>
            input.Confidential ? new Input(InputKind.Constant, "withheld", 0, input.Unit) : input
        );
        Cell Cleared(Cell cell) =>
            cell.Trace is { IsConfidential: true } trace
            && zeroed.In(trace) is { } cleared
            && Tolerance.Same(cleared.Base, trace.Base)
                ? new Cell(cell, cell.Reason, cleared, cell.Parts)
                : cell;

        var published = whole with
        {
            Years =
            [
                .. whole.Years.Select(year => new CompiledYear(
                    year.Activity,
                    year.Scenario,
                    [.. year.Cells.Select(Cleared)]
                )),
            ],
        };
        return published.Cells.SequenceEqual(whole.Cells) ? null : published;
    }
}
