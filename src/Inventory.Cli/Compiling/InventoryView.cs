using Inventory.Cli.Shell;
using Inventory.Formats.Results;
using Inventory.Text;

namespace Inventory.Cli.Compiling;

/// <summary>An inventory for people: blocks of a few years each, the latest last.</summary>
internal static class InventoryView
{
    private const int YearsInBlock = 7;

    public static void Show(Run run, CompiledInventory inventory)
    {
        run.Say(
            $"{inventory.Country}, NFR {inventory.Nfr}: emissions from copper production. "
                + "T1 to T3 is each figure's tier."
        );
        Show(run, inventory.Years);
        if (inventory.Years.Count == 0)
        {
            run.Say("The project has only projections. --out writes them to annex-iv.xlsx.");
        }
    }

    private static void Show(Run run, IReadOnlyList<CompiledYear> years)
    {
        // In a long series, a pollutant with one key throughout is named once.
        var keys = Pollutant.All.ToLookup(p =>
            years.Count > YearsInBlock
            && years.Select(year => year[p].Value.IsT1 ? year[p].Value.AsT1.ToString() : "").Distinct().ToList()
                is [var only]
                ? only
                : ""
        );
        for (
            var end = ((years.Count - 1) % YearsInBlock) + 1;
            years.Count > 0 && end <= years.Count;
            end += YearsInBlock
        )
        {
            run.Say();
            run.Show(EmissionTables.Across([.. years.Take(end).TakeLast(YearsInBlock)], keys[""]));
        }

        if (
            keys.Where(key => key.Key.Length > 0)
                .Select(key => $"{key.Key} in every year: {Prose.List(key.Select(p => p.Id))}.")
                .ToList() is
            { Count: > 0 } lines
        )
        {
            run.Say();
            lines.ForEach(run.Say);
        }
    }
}
