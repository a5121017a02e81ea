using System.Text.Encodings.Web;

namespace Inventory.Formats.Output;

/// <summary>Writes a table as a JSON array, one object a line. An empty field is null.</summary>
internal static class JsonOutput
{
    public static void Write(OutputTable table, TextWriter text)
    {
        string[] names = [.. table.Columns.Select(Quote)];
        var before = "\n";
        text.Write('[');
        foreach (var row in table.Rows)
        {
            text.Write(before);
            text.Write($"  {{{string.Join(", ", row.Select((field, i) => $"{names[i]}: {Value(field)}"))}}}");
            before = ",\n";
        }

        text.Write("\n]\n");
    }

    private static string Value(Field field) =>
        field.IsEmpty ? "null"
        : field.IsLiteral ? field.Exact
        : Quote(field.Exact);

    private static string Quote(string text) => $"\"{JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(text)}\"";
}
