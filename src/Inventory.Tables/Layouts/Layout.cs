namespace Inventory.Tables.Layouts;

/// <summary>The columns of one kind of table.</summary>
/// <param name="Name">What the table is called, such as <c>production</c>.</param>
/// <param name="Required">The columns by which it is recognised.</param>
/// <param name="Optional">The others.</param>
internal sealed record Layout(string Name, IReadOnlyList<Column> Required, IReadOnlyList<Column> Optional)
{
    /// <summary>The ways in which it may be written wide.</summary>
    public IReadOnlyList<Spread> Spreads { get; init; } = [];

    /// <summary>Columns of other tables by which a user may try to narrow a row's meaning here, in vain.</summary>
    public IReadOnlyList<Column> Ineffective { get; init; } = [];

    /// <summary>The further headings that such a table is known to have, and that change no figure.</summary>
    public IReadOnlyList<string> Harmless { get; init; } = [];

    /// <summary>
    /// Whether a program wrote it. Then no heading is taken for a slip, and of two for one column the likelier wins.
    /// </summary>
    public bool IsExport { get; init; }

    /// <summary>Whether an export's point is the decimal mark, unless the column shows otherwise.</summary>
    public bool WritesPoints { get; init; } = true;

    /// <summary>Whether a heading may start with its unit, as "Tons recycled" does.</summary>
    public bool UnitMayLead { get; init; }

    public IEnumerable<Column> Columns => Required.Concat(Optional);

    /// <summary>The column that a declaration means by a name, or null.</summary>
    public Column? Find(string name) =>
        Columns.FirstOrDefault(column => column.Keys.Count > 0 && column.Name == name)
        ?? Columns.FirstOrDefault(column => column.Answers(name));
}
