using Inventory.Tables.Readings;
using Inventory.Text;

namespace Inventory.Tables;

/// <summary>
/// Finds rows that are about the same thing, and that only a comment tells apart. That comment is not harmless.
/// </summary>
/// <param name="table">The table.</param>
/// <param name="outcome">What becomes of such rows, as in "are added up".</param>
/// <param name="counts">Which unused headings count, if not those of comments.</param>
internal sealed class TwinRows(Table table, string outcome, Func<string, bool>? counts = null)
{
    private readonly int[] remarks =
    [
        .. table.Header.Unused.Where(i => (counts ?? Harmless.IsRemark)(table.Header.Cells[i])),
    ];
    private readonly Dictionary<object, RemarkedRow> firsts = [];
    private readonly HashSet<object> told = [];

    /// <param name="subject">What the current row is about. Rows about the same have equal subjects.</param>
    public void Take<T>(T subject)
        where T : notnull
    {
        if (remarks.Length == 0)
        {
            return;
        }

        var remark = string.Join(", ", remarks.Select(table.TextAt).Where(text => text.Length > 0));
        if (firsts.TryAdd(subject, new RemarkedRow(table.Row, remark)))
        {
            return;
        }

        var first = firsts[subject];
        if (first.Remark != remark && told.Add(subject))
        {
            table.Leftovers.AddDoubt(
                "equal rows",
                $"rows {first.Row} and {table.Row} {outcome}, "
                    + $"although {Prose.Quote(first.Remark)} and {Prose.Quote(remark)} tell them apart"
            );
        }
    }

    private readonly record struct RemarkedRow(int Row, string Remark);
}
