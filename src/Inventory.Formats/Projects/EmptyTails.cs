using Inventory.Formats.SharedColumns;
using Inventory.Tables;
using Inventory.Tables.Layouts;
using Inventory.Text;

namespace Inventory.Formats.Projects;

/// <summary>A column in which an empty cell has a meaning.</summary>
/// <param name="Column">The column.</param>
/// <param name="Meaning">What an empty cell is read as, in the words of the warning.</param>
/// <param name="SaysSameAsEmpty">Whether the filled cell of a table's current row has that meaning too.</param>
internal sealed record ColumnDefault(Column Column, string Meaning, Func<Table, bool> SaysSameAsEmpty)
{
    public static ColumnDefault Confidential { get; } =
        new(CommonColumns.Confidential, "public (write no if it is)", table =>
            !table.Truth(CommonColumns.Confidential)
        );

    public static ColumnDefault Abatement { get; } =
        new(CommonColumns.Abatement, "no device (write none if it is)", table =>
            CommonColumns.Devices(table).Length == 0
        );
}

/// <summary>
/// Finds a column that a series fills in its earlier years and leaves empty in its latest. The empty cell has a
/// meaning, but more often it was forgotten when the year was added.
/// </summary>
internal sealed class EmptyTails
{
    private readonly Table table;
    private readonly List<ColumnDefault> watched;
    private readonly OrderedDictionary<(string Series, Column Column), Tail> tails = [];

    /// <summary>Starts to watch those of the columns that the table has. The doubts are raised when it ends.</summary>
    public EmptyTails(Table table, params ColumnDefault[] columns)
    {
        this.table = table;
        watched = [.. columns.Where(its => table.Has(its.Column))];
        table.Ending += Review;
    }

    /// <summary>Takes note of the table's current row.</summary>
    /// <param name="series">What the row is about, such as a plant and its technology.</param>
    /// <param name="year">Its year.</param>
    public void Take(string series, int year)
    {
        foreach (var columnDefault in watched)
        {
            var tail = TailOf(series, columnDefault);
            var text = table.Text(columnDefault.Column);
            if (text.Length == 0 && year > tail.LastEmptyYear)
            {
                tail.LastEmptyYear = year;
                tail.LastEmptyRow = table.Row;
            }
            else if (text.Length > 0 && year > tail.LastFilledYear)
            {
                tail.LastFilledYear = year;
                tail.LastValue = columnDefault.SaysSameAsEmpty(table) ? null : text;
            }
        }
    }

    private Tail TailOf(string series, ColumnDefault columnDefault)
    {
        var key = (series, columnDefault.Column);
        if (!tails.TryGetValue(key, out var tail))
        {
            tail = new Tail(columnDefault);
            tails.Add(key, tail);
        }

        return tail;
    }

    private void Review()
    {
        foreach (var tail in tails.Values)
        {
            if (tail.LastValue is { } value && tail.LastEmptyYear > tail.LastFilledYear)
            {
                var name = tail.Default.Column.Name;
                table.Leftovers.AddDoubt(
                    $"an empty {name}",
                    $"{name} is {Prose.Quote(value)} in {tail.LastFilledYear} and empty in {tail.LastEmptyYear} "
                        + $"(row {tail.LastEmptyRow}), which is read as {tail.Default.Meaning}"
                );
            }
        }
    }

    /// <summary>How one column of one series ends.</summary>
    private sealed class Tail(ColumnDefault columnDefault)
    {
        public ColumnDefault Default => columnDefault;

        public int LastFilledYear { get; set; }

        /// <summary>The text of that year, or null where it says the same as an empty cell.</summary>
        public string? LastValue { get; set; }

        public int LastEmptyYear { get; set; }

        public int LastEmptyRow { get; set; }
    }
}
