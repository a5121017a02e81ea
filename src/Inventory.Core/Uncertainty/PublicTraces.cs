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
        Cell Cleared(Cell cell)
        {
            if (cell.Trace is not { IsConfidential: true } trace || zeroed.In(trace) is not { } cleared)
            {
                return cell;
            }

            var cancels = Tolerance.Same(cleared.Base, trace.Base);
            return cancels ? new Cell(cell, cell.Reason, cleared, cell.Parts) : cell;
        }

        CompiledYear ClearedYear(CompiledYear year) =>
            new(year.Activity, year.Scenario, [.. year.Cells.Select(Cleared)]);

        var published = whole with { Years = [.. whole.Years.Select(ClearedYear)] };
        return published.Cells.SequenceEqual(whole.Cells) ? null : published;
    }
}
