using Inventory.Formats.Output;

namespace Inventory.Formats.Comparison;

/// <summary>The result of <c>compile --check</c> as a table.</summary>
internal static class DifferenceTables
{
    public static OutputTable All(IEnumerable<OutputDifference> differences) =>
        new(
            ["file", "sheet", "cell", "item", "old", "new", "change"],
            differences.Select(difference =>
                new Field[]
                {
                    difference.File,
                    difference.Sheet,
                    difference.Cell,
                    difference.Item,
                    difference.Old,
                    difference.New,
                    EnumIds<DifferenceKind>.Of(difference.Kind),
                }
            )
        );
}
