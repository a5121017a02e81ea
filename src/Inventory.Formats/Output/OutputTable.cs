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
}
