using Inventory.Text;

namespace Inventory.Tables;

/// <summary>Reads cells whose faults must not stop the work. After a fault, each method gives null.</summary>
internal static class LenientReading
{
    /// <summary>The rows with a fault get a warning that gives the first fault of each column.</summary>
    public static T? Leniently<T>(this Table table, Func<T?> read)
    {
        var result = default(T);
        var faults = table.Log.HoldingBackErrors(() => result = read());
        foreach (var fault in faults)
        {
            var column = fault.Column ?? "the declaration";
            table.Leftovers.AddOnce(
                $"faults in {column}",
                $"what cannot be read in {Prose.Quote(column)} is not used, first in row {table.Row} "
                    + $"({fault.Message.TrimEnd('.')})"
            );
        }

        return faults.Count == 0 ? result : default;
    }

    /// <summary>A fault gets no message. This is for a row that has been counted as skipped.</summary>
    public static T? Quietly<T>(this Table table, Func<T?> read)
    {
        var result = default(T);
        return table.Log.HoldingBackErrors(() => result = read()).Count == 0 ? result : default;
    }
}
