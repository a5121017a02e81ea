using System.Text;

namespace Inventory.Formats.Output;

/// <summary>
/// Writes a table for people, in aligned columns. It does not depend on the terminal, so it too can be snapshot.
/// </summary>
internal static class TextOutput
{
    public static void Write(OutputTable table, TextWriter text)
    {
        var count = table.Columns.Count;
        var (widths, numeric) = (new int[count], new bool[count]);
        List<string[]> lines =
        [
            [.. table.Columns.Select(name => TerminalText.Escape(name))],
        ];
        foreach (var row in table.Rows)
        {
            var line = new string[count];
            for (var i = 0; i < count; i++)
            {
                line[i] = i < row.Length ? TerminalText.Escape(row[i].Readable) : "";
                numeric[i] |= i < row.Length && row[i].IsNumber;
            }

            lines.Add(line);
        }

        foreach (var line in lines)
        {
            for (var i = 0; i < count; i++)
            {
                widths[i] = Math.Max(widths[i], line[i].Length);
            }
        }

        var rule = new string[count];
        for (var i = 0; i < count; i++)
        {
            // A long last column of prose would stretch the rule over several lines.
            rule[i] = new string('-', i == count - 1 && !numeric[i] ? Math.Min(widths[i], 40) : widths[i]);
        }

        lines.Insert(1, rule);
        var buffer = new StringBuilder();
        foreach (var line in lines)
        {
            for (var i = 0; i < count; i++)
            {
                buffer.Append(numeric[i] ? line[i].PadLeft(widths[i]) : line[i].PadRight(widths[i])).Append("  ");
            }

            text.Write(buffer.ToString().TrimEnd());
            text.Write('\n');
            buffer.Clear();
        }
    }
}
