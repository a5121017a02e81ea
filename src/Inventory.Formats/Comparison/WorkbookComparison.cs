namespace Inventory.Formats.Comparison;

/// <summary>Compares the values in two versions of a workbook. Sheets are paired by their names.</summary>
internal static class WorkbookComparison
{
    public static IEnumerable<OutputDifference> Of(string name, List<LabelledSheet> old, List<LabelledSheet> now)
    {
        foreach (var pair in Counterparts.Pair(old, now, sheet => sheet.Name))
        {
            if (pair is not { Old: { } before, New: { } after })
            {
                yield return new OutputDifference(name, pair.Kind, "the whole sheet") { Sheet = pair.Either.Name };
                continue;
            }

            foreach (var at in before.Filled.Union(after.Filled).Where(at => before[at] != after[at]).Order())
            {
                yield return new OutputDifference(name, DifferenceKind.Changed, after.LabelOf(at))
                {
                    Sheet = after.Name,
                    Cell = at.ToString(),
                    Old = before[at],
                    New = after[at],
                };
            }
        }
    }
}
