namespace Inventory.Tables.Workbooks.Sheets;

/// <summary>A rectangle of cells, from its top left corner to its bottom right one.</summary>
internal readonly record struct Area(Address First, Address Last)
{
    public long Size => (long)(Last.Row - First.Row + 1) * (Last.Column - First.Column + 1);

    /// <summary>The cells, row by row.</summary>
    public IEnumerable<Address> Cells
    {
        get
        {
            for (var row = First.Row; row <= Last.Row; row++)
            {
                for (var column = First.Column; column <= Last.Column; column++)
                {
                    yield return new Address(row, column);
                }
            }
        }
    }

    /// <summary>The area that <c>E10:H11</c> or <c>E10</c> names, or null for any other text.</summary>
    public static Area? Parse(string text) =>
        text.Split(':') is { Length: <= 2 } corners
        && Address.Parse(corners[0]) is { } first
        && Address.Parse(corners[^1]) is { } last
            ? Around(first, last)
            : null;

    public static Area Around(Address a, Address b) =>
        new(
            new Address(Math.Min(a.Row, b.Row), Math.Min(a.Column, b.Column)),
            new Address(Math.Max(a.Row, b.Row), Math.Max(a.Column, b.Column))
        );

    public bool Contains(Address at) =>
        at.Row >= First.Row && at.Row <= Last.Row && at.Column >= First.Column && at.Column <= Last.Column;
}
