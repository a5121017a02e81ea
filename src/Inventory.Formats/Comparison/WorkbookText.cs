using System.Text;
using Inventory.Formats.Output;
using Inventory.Tables.Files;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Text;

namespace Inventory.Formats.Comparison;

/// <summary>
/// A workbook as text that a person can review and a version control system can compare. Each figure of the category
/// has a line of its own, and every other row has one line. Rows that repeat the sheet before are only counted.
/// </summary>
/// <param name="nfr">The code of the category.</param>
internal sealed class WorkbookText(string nfr)
{
    private readonly StringBuilder text = new();

    /// <summary>The lines of the sheet before, by row.</summary>
    private Dictionary<int, string> earlierRows = [];

    public static string Of(OutputFile workbook, string nfr)
    {
        using var stream = new MemoryStream(workbook.ToBytes());
        var writer = new WorkbookText(nfr);
        LabelledSheet.Read(InputFile.At(workbook.Name), stream).ForEach(writer.Add);
        return writer.text.ToString().TrimEnd('\n') + "\n";
    }

    private static string Content(LabelledSheet sheet, Address at) =>
        TerminalText.Escape(sheet[at]?.ReplaceLineEndings(" ") ?? "");

    private void Add(LabelledSheet sheet)
    {
        var rows = sheet.Filled.GroupBy(at => at.Row).ToDictionary(row => row.Key, row => Lines(sheet, row));
        var repeated = rows
            .Keys.Where(row => !IsOfCategory(sheet, row) && earlierRows.GetValueOrDefault(row) == rows[row])
            .ToList();

        text.Append("Sheet ").Append(sheet.Name).Append('\n');
        if (repeated.Count > 0)
        {
            text.Append("  As on the sheet before: rows ").Append(Prose.Ranges(repeated)).Append('\n');
        }

        foreach (var row in rows.Keys.Except(repeated))
        {
            text.Append(rows[row]);
        }

        text.Append('\n');
        earlierRows = rows;
    }

    private bool IsOfCategory(LabelledSheet sheet, int row) =>
        nfr.Equals(sheet.CodeOf(row), StringComparison.OrdinalIgnoreCase);

    private string Lines(LabelledSheet sheet, IGrouping<int, Address> row)
    {
        if (IsOfCategory(sheet, row.Key))
        {
            return string.Concat(row.Select(at => $"  {at} {sheet.Name} {sheet.LabelOf(at)}: {Content(sheet, at)}\n"));
        }

        return $"  {string.Join(" | ", row.Select(at => $"{at}: {Content(sheet, at)}"))}\n";
    }
}
