using CsvHelper;
using Inventory.Tables.Files;

namespace Inventory.Formats.Comparison;

/// <summary>One row of a CSV output, held as a single text since a trace may have a million.</summary>
/// <param name="Number">Its row in a spreadsheet program, where the headings are row 1.</param>
/// <param name="Content">Its fields, parted by a control character that no output has.</param>
internal sealed record CsvRow(int Number, string Content)
{
    public const char Separator = '\u001f';

    public string[] Fields() => Content.Split(Separator);
}

/// <summary>A CSV output as it stands in its file. Nothing in it is interpreted.</summary>
internal sealed record CsvRows(string[] Headings, IReadOnlyList<CsvRow> Rows)
{
    private static readonly CsvReaderOptions Options = new()
    {
        Separator = ',',
        HasHeader = false,
        SkipEmptyLines = true,
        MaxRecordSize = 16 * Limits.RowBytes,
        MalformedData = CsvMalformedDataHandling.Throw,
        FieldCountMismatch = CsvFieldCountHandling.Throw,
    };

    /// <exception cref="RefusedFileException">The stream is not a table with commas.</exception>
    public static CsvRows Read(InputFile file, Stream stream)
    {
        var rows = new List<CsvRow>();
        try
        {
            using var reader = CsvReader.Create(stream, Options);
            while (reader.Read())
            {
                var fields = Enumerable.Range(0, reader.FieldCount).Select(reader.GetString);
                rows.Add(new CsvRow(rows.Count + 1, string.Join(CsvRow.Separator, fields).ReplaceLineEndings("\n")));
            }
        }
        catch (CsvFormatException)
        {
            throw NotOurs(file, rows.Count + 1);
        }

        if (rows.Count == 0 || rows[0].Fields().Length == 1)
        {
            throw NotOurs(file, row: 1);
        }

        return new CsvRows(rows[0].Fields(), rows[1..]);
    }

    private static RefusedFileException NotOurs(InputFile file, int row) =>
        file.Refuse(
            "This is no longer a table with commas, perhaps because a spreadsheet program has saved it. "
                + "Put the file back as it was written, or write the folder anew with --out.",
            row
        );
}
