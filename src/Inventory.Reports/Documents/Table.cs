using Inventory.Reports.Language;

namespace Inventory.Reports.Documents;

/// <summary>A table whose first column names its rows.</summary>
internal sealed class Table : Exhibit
{
    private readonly List<Column> declared;
    private readonly List<TableRow> rows = [];

    public Table(string caption, params IEnumerable<Column> columns)
        : base(caption)
    {
        declared = [.. columns];
        Columns = declared.FindAll(column => column.IsShown);
    }

    /// <summary>The columns that are shown.</summary>
    public IReadOnlyList<Column> Columns { get; }

    public IReadOnlyList<TableRow> Rows => rows;

    /// <summary>Adds a row.</summary>
    /// <param name="cells">A cell for every column, whether it is shown or not. Null shows a dash.</param>
    public void AddRow(params Phrase?[] cells)
    {
        var shown = cells.Where((_, index) => declared[index].IsShown);
        rows.Add(new CellRow([.. shown.Select(cell => cell ?? Phrase.Of(new Words(Printed.Dash)))]));
    }

    /// <summary>Adds a heading over the rows that follow.</summary>
    public void AddGroup(string heading) => rows.Add(new GroupHeading(heading));
}

internal abstract record TableRow;

/// <summary>A row with a cell for each column that is shown.</summary>
internal sealed record CellRow(IReadOnlyList<Phrase> Cells) : TableRow;

/// <summary>A heading across all columns.</summary>
internal sealed record GroupHeading(string Text) : TableRow;
