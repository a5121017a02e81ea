using Inventory.Tables.Layouts;

namespace Inventory.Tables.Readings;

/// <summary>A way of writing numbers or dates, with the row that shows it.</summary>
internal sealed record Proof<T>(T Value, int Row);

/// <summary>Looks ahead for a cell that shows how its column is written.</summary>
internal static class Proof
{
    /// <summary>The first typed cell of some columns that can be read in only one way, or null.</summary>
    /// <param name="reading">The table.</param>
    /// <param name="columns">The columns.</param>
    /// <param name="evidence">Gives what a text proves, or null where it proves nothing.</param>
    public static Proof<T>? Find<T>(Reading reading, IReadOnlyCollection<Column> columns, Func<string, T?> evidence)
        where T : struct
    {
        foreach (var (text, isNumber, row) in ColumnScan.Of(reading, columns))
        {
            if (!isNumber && evidence(text) is { } found)
            {
                return new Proof<T>(found, row);
            }
        }

        return null;
    }
}
