namespace Inventory.Formats.Output;

/// <summary>
/// A result as rows under headings, which each format then writes. The rows may be made as they are read.
/// </summary>
internal sealed record OutputTable(IReadOnlyList<string> Columns, IEnumerable<Field[]> Rows)
{
    /// <summary>The table as CSV.</summary>
    public string ToCsv()
    {
        using var text = new StringWriter();
        CsvOutput.Write(this, text);
        return text.ToString();
    }

    /// <summary>A row for each item, with each column's heading beside the way to its value.</summary>
    public static OutputTable Of<T>(IEnumerable<T> items, params (string Heading, Func<T, Field> ValueOf)[] columns) =>
        new(
            [.. columns.Select(column => column.Heading)],
            items.Select(item => Array.ConvertAll(columns, column => column.ValueOf(item)))
        );
}
