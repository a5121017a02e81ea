using Inventory.Tables;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Formats.Projects;

/// <summary>
/// Finds a column that a series fills in its earlier years and leaves empty in its latest. The empty cell has a meaning,
/// but more often it was forgotten when the year was added.
/// </summary>
internal sealed class EmptyTails
{
    private readonly Table table;
    private readonly List<(Column Column, string Meaning)> watched;
    private readonly OrderedDictionary<(string Series, Column Column), Tail> tails = [];

    /// <param name="table">The table.</param>
    /// <param name="columns">The columns, each with what an empty cell is read as.</param>
    public EmptyTails(Table table, params (Column Column, string Meaning)[] columns)
    {
        this.table = table;
        watched = [.. columns.Where(its => table.Has(its.Column))];
        table.Ending += Review;
    }

    public static (Column, string) Confidential { get; } = (CommonColumns.Confidential, "public (write no if it is)");

    public static (Column, string) Abatement { get; } = (CommonColumns.Abatement, "no device (write none if it is)");

    /// <param name="series">What the current row is about, such as a plant and its technology.</param>
    /// <param name="year">Its year.</param>
    public void Take(string series, int year)
    {
        foreach (var (column, _) in watched)
        {
            var tail = tails.GetValueOrDefault((series, column)) ?? (tails[(series, column)] = new Tail());
            var text = table.Text(column);
            if (text.Length == 0 && year > tail.LastEmpty)
            {
                tail.LastEmpty = year;
                tail.Row = table.Row;
            }
            else if (text.Length > 0 && year > tail.LastFilled)
            {
                tail.LastFilled = year;
                tail.Text = text;
            }
        }
    }

    private static bool MeansEmpty(string text) =>
        CellText.IsBlank(text)
        || TableValues.ParseTruth(text) == false
        || Names.Key(text) is "1" or "100" or "unabated";

    private void Review()
    {
        foreach (var ((_, column), tail) in tails.Where(pair => pair.Value.LastEmpty > pair.Value.LastFilled))
        {
            var isYes = column == CommonColumns.Confidential && TableValues.ParseTruth(tail.Text) == true;
            if (isYes || !MeansEmpty(tail.Text))
            {
                table.Leftovers.AddDoubt(
                    $"an empty {column.Name}",
                    $"{column.Name} is {Prose.Quote(tail.Text)} in {tail.LastFilled} and empty in {tail.LastEmpty} "
                        + $"(row {tail.Row}), which is read as {watched.Find(its => its.Column == column).Meaning}"
                );
            }
        }
    }

    private sealed class Tail
    {
        public int LastFilled { get; set; }

        public string Text { get; set; } = "";

        public int LastEmpty { get; set; }

        public int Row { get; set; }
    }
}
