using Inventory.Formats.Output;

namespace Inventory.Formats.Results;

/// <summary>
/// An inventory as the CSV that <c>inventory compile</c> writes. The same inventory gives the same text anywhere, so it
/// can be snapshot.
/// </summary>
public static class InventoryCsv
{
    /// <summary>The text of <c>emissions.csv</c>: every pollutant in every historical year.</summary>
    public static string Emissions(CompiledInventory inventory) =>
        EmissionTables.Cells(inventory ?? throw new ArgumentNullException(nameof(inventory))).ToCsv();

    /// <summary>The text of <c>trace.csv</c>: every input and step of every cell, projections too.</summary>
    public static string Trace(CompiledInventory inventory) => TraceTable.Of(TraceRow.Of(inventory)).ToCsv();

    /// <summary>The inventory's findings, in the columns of <c>findings.csv</c>.</summary>
    public static string Findings(CompiledInventory inventory) =>
        FindingTables.All((inventory ?? throw new ArgumentNullException(nameof(inventory))).Findings).ToCsv();
}
