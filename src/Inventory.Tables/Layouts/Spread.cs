namespace Inventory.Tables.Layouts;

/// <summary>A column that the labels of a wide table's rows may belong to.</summary>
/// <param name="Column">The column.</param>
/// <param name="IsProvenBy">Whether a label can belong to no other column.</param>
internal sealed record RowLabel(Column Column, Func<string, bool> IsProvenBy);

/// <summary>
/// A wide table: the values of one column stand as headings, such as years, over the values of another.
/// </summary>
/// <param name="Key">The column whose values are the headings.</param>
/// <param name="Value">The column whose values stand under them.</param>
/// <param name="IsKey">Whether a heading, without its unit, is such a value.</param>
internal sealed record Spread(Column Key, Column Value, Func<string, bool> IsKey)
{
    /// <summary>
    /// The columns that the rows' labels may be, where these have no heading of their own. If no label proves
    /// one of them, the first is taken.
    /// </summary>
    public IReadOnlyList<RowLabel> RowLabels { get; init; } = [];

    /// <summary>
    /// The column whose values group the headings, from above or as their first words, where a heading stands twice.
    /// </summary>
    public Column? Group { get; init; }

    /// <summary>
    /// Whether a word in a heading can be nothing but a group. It then counts after the key too, and where no heading
    /// stands twice.
    /// </summary>
    public Func<string, bool>? IsGroup { get; init; }

    /// <summary>The columns that may stand once for each key or group, as a status does beside each pollutant.</summary>
    public IReadOnlyList<Column> Companions { get; init; } = [];

    /// <summary>
    /// Whether nearly any text passes for a key. The table is then wide only if nothing else is missing, and with two
    /// keys or more.
    /// </summary>
    public bool TakesAnyHeading { get; init; }
}
