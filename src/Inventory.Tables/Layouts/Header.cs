using Inventory.Tables.Files;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Tables.Layouts;

/// <summary>One entry of a declaration's <c>where</c>, with what it tests.</summary>
/// <param name="Wanted">The heading and the wanted values.</param>
/// <param name="Index">The position of that heading, if the file has it.</param>
/// <param name="Column">Otherwise the column of ours that has this name, such as the years across a wide table.</param>
internal sealed record Condition(Mapping Wanted, int? Index, Column? Column);

/// <summary>A heading whose cells are read, with the column that they are read as.</summary>
internal readonly record struct UsedHeading(Column Column, Heading Heading);

/// <summary>A second heading for a column.</summary>
internal sealed record RepeatedHeading(Column Column, Heading Heading, Heading First);

/// <summary>One row read as the headings of one layout. <see cref="HeaderMatch"/> makes it.</summary>
internal sealed class Header(Layout layout, int row, string[] cells)
{
    public Layout Layout => layout;

    public int Row => row;

    public string[] Cells => cells;

    /// <summary>
    /// The heading of the row above that spans each column, or "". It is empty where that row is a plain title.
    /// </summary>
    public string[] Upper { get; init; } = [];

    public Dictionary<Column, Heading> Columns { get; } = [];

    /// <summary>All the headings of each column whose figures are declared to be added up.</summary>
    public Dictionary<Column, List<Heading>> Addends { get; } = [];

    /// <summary>The columns that are declared to have one value in every row.</summary>
    public Dictionary<Column, string> Constants { get; } = [];

    /// <summary>For each column with declared words, ours for each of the file's.</summary>
    public Dictionary<Column, Dictionary<string, string>> Words { get; } = [];

    public List<Condition> Conditions { get; } = [];

    /// <summary>Headings for a column that already has one, each with that first heading.</summary>
    public List<RepeatedHeading> Repeats { get; } = [];

    /// <summary>
    /// The positions of columns such as "flow_unit" that the layout does not name, by the column whose unit they give.
    /// </summary>
    public Dictionary<Column, int> UnitColumns { get; } = [];

    /// <summary>The declared headings that this row lacks.</summary>
    public List<string> LackingHeadings { get; } = [];

    /// <summary>The declared headings that this row has more than once.</summary>
    public List<string> AmbiguousHeadings { get; } = [];

    /// <summary>The declared names that are no column of the layout.</summary>
    public List<string> UnknownNames { get; } = [];

    /// <summary>How the table is wide, if it is.</summary>
    public Spread? Spread { get; set; }

    /// <summary>The headings that are values of the spread's key.</summary>
    public List<Heading> Across { get; set; } = [];

    /// <summary>The headings that hold for only one of <see cref="Across"/>, by that one's position and their column.</summary>
    public Dictionary<(int Figure, Column Column), Heading> Companions { get; } = [];

    /// <summary>The position of a wide table's row labels, where these have no heading of their own.</summary>
    public int? Labels { get; set; }

    /// <summary>How many of the row's headings are recognised.</summary>
    public int Score => Columns.Count + Across.Count + TestedPositions.Count();

    public IEnumerable<Column> Missing => Layout.Required.Where(column => !Has(column));

    /// <summary>Whether it has all that the layout requires and that the declaration names.</summary>
    public bool IsComplete => Score > 0 && !Missing.Any() && LackingHeadings.Count + UnknownNames.Count == 0;

    /// <summary>Every heading whose cells are read, with the column that they are read as.</summary>
    public IEnumerable<UsedHeading> Used
    {
        get
        {
            var single = Columns
                .Where(pair => !Addends.ContainsKey(pair.Key))
                .Select(pair => new UsedHeading(pair.Key, pair.Value));
            var added = Addends.SelectMany(pair => pair.Value.Select(heading => new UsedHeading(pair.Key, heading)));
            var across = Spread is { } spread ? Across.Select(heading => new UsedHeading(spread.Value, heading)) : [];
            var companions = Companions.Select(pair => new UsedHeading(pair.Key.Column, pair.Value)).Distinct();
            return single.Concat(added).Concat(across).Concat(companions);
        }
    }

    /// <summary>The positions of the cells that the declaration's <c>where</c> tests.</summary>
    public IEnumerable<int> TestedPositions => Conditions.Select(condition => condition.Index).OfType<int>();

    /// <summary>The positions of headings that are not used.</summary>
    public IEnumerable<int> Unused
    {
        get
        {
            var used = UsedPositions();
            return Enumerable.Range(0, Cells.Length).Where(i => Cells[i].Length > 0 && !used.Contains(i));
        }
    }

    public bool Has(Column column) =>
        Columns.ContainsKey(column) || Constants.ContainsKey(column) || IsAcross(column) || IsCompanion(column);

    /// <summary>Whether a column's values are the headings of a wide table, or stand under those.</summary>
    public bool IsAcross(Column column) =>
        Spread is { } spread
        && (column == spread.Key || column == spread.Value || (column == spread.Group && Across[0].Group is not null));

    /// <summary>A cell's text, or the word that is declared for it.</summary>
    public string InOurWords(Column column, string text) =>
        Words.Count > 0 && Words.GetValueOrDefault(column)?.GetValueOrDefault(text) is { } ours ? ours : text;

    /// <summary>The upper heading that spans a column, or "".</summary>
    public string Over(Heading? heading) => heading is null ? "" : UpperAt(heading.Index);

    /// <summary>The upper heading that spans a position, or "".</summary>
    public string UpperAt(int index) => index < Upper.Length ? Upper[index] : "";

    /// <summary>The heading at a position, or "" where there is none.</summary>
    public string TextAt(int index) => index >= 0 && index < Cells.Length ? Cells[index] : "";

    /// <summary>The positions of the cells that a column's values are read from.</summary>
    public IEnumerable<int> PositionsOf(Column column) =>
        Used.Where(used => used.Column == column).Select(used => used.Heading.Index);

    public HashSet<int> UsedPositions() =>
        [
            .. Used.Select(used => used.Heading.Index),
            .. Repeats.Select(repeat => repeat.Heading.Index),
            .. UnitColumns.Values,
            .. TestedPositions,
        ];

    /// <summary>The heading at a position, or "column D" where there is none.</summary>
    public string NameAt(int index) => TextAt(index).Length > 0 ? Cells[index] : ByLetter(index);

    public static string ByLetter(int index) => $"column {new Address(1, index + 1).Letters}";

    private bool IsCompanion(Column column) => Companions.Count > 0 && Companions.Keys.Any(key => key.Column == column);
}
