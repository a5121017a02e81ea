using System.Text;
using CsvHelper;
using Inventory.Tables.Parsing;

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

    // An apostrophe keeps a spreadsheet program from running the text as a formula, and our table reader removes it.
    // Control characters are escaped, because CSV may be printed to a terminal.
    private static string Defuse(string text) =>
        (CellText.IsFormula(text) ? "'" : "") + TerminalText.Escape(text, keepLines: true);
}
