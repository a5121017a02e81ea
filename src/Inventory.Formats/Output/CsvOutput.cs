using System.Text;
using CsvHelper;

namespace Inventory.Formats.Output;

/// <summary>Writes a table as CSV: commas, line feeds, and UTF-8 without a mark.</summary>
internal static class CsvOutput
{
    public static Encoding Encoding { get; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    public static void Write(OutputTable table, Stream stream)
    {
        using var text = new StreamWriter(stream, Encoding, 1 << 16, leaveOpen: true);
        Write(table, text);
    }

    public static void Write(OutputTable table, TextWriter text)
    {
        using var csv = CsvWriter.Create(
            text,
            new CsvWriterOptions { Separator = ',', NewLine = "\n" },
            leaveOpen: true
        );
        foreach (var row in table.Rows.Prepend([.. table.Columns.Select(name => (Field)name)]))
        {
            foreach (var field in row)
            {
                csv.WriteField(field.IsLiteral ? field.Exact : Defuse(field.Exact));
            }

            csv.EndRecord();
        }
    }

    /// <summary>Whether a spreadsheet would take the text for a formula.</summary>
    public static bool IsFormula(ReadOnlySpan<char> text) =>
        text.TrimStart(" '") is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];

    // The table reader takes the apostrophe off again. Control characters would reach a terminal.
    private static string Defuse(string text) =>
        (IsFormula(text) ? "'" : "") + TerminalText.Escape(text, keepLines: true);
}
