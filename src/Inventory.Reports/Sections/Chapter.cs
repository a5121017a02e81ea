using Inventory.Bat;
using Inventory.LifeCycle;
using Inventory.Recalculations;
using Inventory.Reports.Facts;
using Inventory.Reports.Workings;
using Inventory.Uncertainty;

namespace Inventory.Reports.Sections;

/// <summary>What every section of a report draws on. An analysis that was not given is null.</summary>
internal sealed class Chapter(CompiledInventory inventory, UncertaintyAnalysis? uncertainty)
{
    public CompiledInventory Inventory => inventory;

    public UncertaintyAnalysis? Uncertainty => uncertainty;

    /// <summary>The findings with their repeats together, open warnings first.</summary>
    public required List<List<Finding>> FindingGroups { get; init; }

    public required StackChecks Stacks { get; init; }

    public required IReadOnlyList<Recalculation>? Recalculations { get; init; }

    public required GhgSource GhgSource { get; init; }

    public required GhgMemo Memo { get; init; }

    public History History { get; } = new(inventory);

    public Figures Figures { get; } = new(inventory, uncertainty);

    /// <summary>Production by technology. Its derivations are added when it is first asked for.</summary>
    public SplitFigures Split => field ??= new SplitFigures(new TechnologySplit(History.Years), Figures);
}
