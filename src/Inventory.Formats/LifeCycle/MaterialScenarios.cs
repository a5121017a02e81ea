using Inventory.LifeCycle;
using Inventory.Tables;
using Inventory.Tables.Readings;
using static Inventory.Formats.LifeCycle.MaterialColumns;

namespace Inventory.Formats.LifeCycle;

/// <summary>Tells which scenario each row of a materials table belongs to.</summary>
internal sealed class MaterialScenarios(Table table)
{
    private readonly Dictionary<string, string> firstSpellings = new(StringComparer.OrdinalIgnoreCase);
    private bool? hasSeveralNames;

    /// <summary>The current row's scenario, in the letter case in which the table has it first.</summary>
    public string Read()
    {
        var name = ReadAsTyped();
        firstSpellings.TryAdd(name, name);
        return firstSpellings[name];
    }

    private static bool IsBaseline(string name) =>
        name.Equals(MaterialFlow.Baseline, StringComparison.OrdinalIgnoreCase);

    private string ReadAsTyped()
    {
        if (table.Text(ScenarioName) is { Length: > 0 } typed)
        {
            return typed;
        }

        if (!table.Has(ScenarioName))
        {
            return MaterialFlow.Baseline;
        }

        // Where one scenario is called the baseline, a blank cell under another name can only belong to that name.
        hasSeveralNames ??= ColumnScan.HasSeveralTexts(table.Reading, ScenarioName, StringComparer.Ordinal);
        if (hasSeveralNames.Value && table.FromAbove(ScenarioName, labels => labels.Any(IsBaseline)) is { } above)
        {
            return above;
        }

        ReportBlank();
        return MaterialFlow.Baseline;
    }

    private void ReportBlank()
    {
        table.Note(
            FindingKind.BlankScenario,
            "rows without a scenario",
            $"the scenario is blank, and is taken as '{MaterialFlow.Baseline}'."
        );
        if (!firstSpellings.Keys.All(IsBaseline))
        {
            table.Leftovers.Add(
                "blank scenarios",
                $"row {table.Row} names no scenario and is taken as '{MaterialFlow.Baseline}', "
                    + "although it may belong to the scenario above it"
            );
        }
    }
}
