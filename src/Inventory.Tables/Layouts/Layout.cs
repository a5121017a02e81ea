namespace Inventory.Tables.Layouts;

/// <summary>The columns of one kind of table.</summary>
/// <param name="Name">What the table is called, such as <c>production</c>.</param>
/// <param name="Required">The columns by which it is recognised.</param>
/// <param name="Optional">The others.</param>
internal sealed record Layout(string Name, IReadOnlyList<Column> Required, IReadOnlyList<Column> Optional)
{
    /// <summary>The ways in which it may be written wide.</summary>
    public IReadOnlyList<Spread> Spreads { get; init; } = [];

    /// <summary>Columns of other tables by which a user may try to narrow a row's meaning here, in vain. They get a warning.</summary>
    public IReadOnlyList<Column> Ineffective { get; init; } = [];

    /// <summary>
    /// Whether a program wrote it. Then other columns are expected and pass without a word, and of two headings for one column
    /// the likelier wins.
    /// </summary>
    public bool IsExport { get; init; }

    /// <summary>Whether an export's point is the decimal mark, unless the column shows otherwise.</summary>
    public bool WritesPoints { get; init; } = true;

    public IEnumerable<Column> Columns => Required.Concat(Optional);
}

/// <summary>A wide table: the values of one column stand as headings, such as years, over the values of another.</summary>
/// <param name="Key">The column whose values are the headings.</param>
/// <param name="Value">The column whose values stand under them.</param>
/// <param name="IsKey">Whether a heading, without its unit, is such a value.</param>
internal sealed record Spread(Column Key, Column Value, Func<string, bool> IsKey)
{
    /// <summary>The column that a first column without a heading is taken for.</summary>
    public Column? RowLabel { get; init; }
}
