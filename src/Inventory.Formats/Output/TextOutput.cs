namespace Inventory.Formats.Output;

/// <summary>
/// Writes a table for people, in aligned columns. It does not depend on the terminal, so it too can be snapshot.
/// </summary>
internal static class TextOutput
{
    // A long last column of prose would stretch the rule under the headings over several lines.
    private const int LongestLastRule = 40;

    public static void Write(OutputTable table, TextWriter text)
    {
        var columns = table.Columns.Select(heading => new AlignedColumn(TerminalText.Escape(heading))).ToList();
        var lines = new List<string[]>();
        foreach (var row in table.Rows)
        {
            var line = new string[columns.Count];
            for (var i = 0; i < columns.Count; i++)
            {
                var field = i < row.Length ? row[i] : Field.Empty;
                line[i] = TerminalText.Escape(field.Readable);
                columns[i].MakeRoom(line[i], field.IsNumber);
            }

            lines.Add(line);
        }

        WriteLine(columns.Select(column => column.Heading));
        WriteLine(columns.Select(column => column.Rule(isLast: column == columns[^1])));
        lines.ForEach(WriteLine);

        void WriteLine(IEnumerable<string> cells)
        {
            text.Write(string.Join("  ", columns.Zip(cells, (column, cell) => column.Pad(cell))).TrimEnd());
            text.Write('\n');
        }
    }

    /// <summary>A column that is as wide as its widest cell. It is aligned to the right if it has a number.</summary>
    private sealed class AlignedColumn(string heading)
    {
        private int width = heading.Length;
        private bool hasNumber;

        public string Heading => heading;

        public void MakeRoom(string cell, bool isNumber)
        {
            width = Math.Max(width, cell.Length);
            hasNumber |= isNumber;
        }

        public string Rule(bool isLast) => new('-', isLast && !hasNumber ? Math.Min(width, LongestLastRule) : width);

        public string Pad(string cell) => hasNumber ? cell.PadLeft(width) : cell.PadRight(width);
    }
}
