using System.Text.Encodings.Web;

namespace Inventory.Formats.Output;

/// <summary>Writes a table as a JSON array, one object a line. An empty field is null.</summary>
internal static class JsonOutput
{
    public static void Write(OutputTable table, TextWriter text)
    {
        string[] names = [.. table.Columns.Select(Quote)];
        var separator = "\n";
        text.Write('[');
        foreach (var row in table.Rows)
        {
            text.Write(separator);
            var members = row.Select((field, i) => $"{names[i]}: {Value(field)}");
            text.Write("  {" + string.Join(", ", members) + "}");
            separator = ",\n";
        }

        text.Write("\n]\n");
    }

    private static string Value(Field field) =>
        field switch
        {
            { IsEmpty: true } => "null",
            { IsLiteral: true } => field.Exact,
            _ => Quote(field.Exact),
        };

    private static string Quote(string text) => $"\"{JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(text)}\"";
}
