using System.Globalization;
using System.Reflection;
using CsvHelper;

namespace Inventory.Data;

/// <summary>
/// Reads a CSV table that ships inside an assembly. These tables are ours, so a fault in one is a bug and throws.
/// </summary>
internal static class EmbeddedTable
{
    /// <summary>
    /// The rows of the resource <paramref name="name"/>. Lines that start with <c>#</c> are comments.
    /// </summary>
    public static List<EmbeddedRow> Read(Assembly assembly, string name)
    {
        using var stream = assembly.GetManifestResourceStream(name)
            ?? throw new InvalidOperationException($"{assembly.GetName().Name} has no table {name}.");
        using var reader = CsvReader.Create(
            stream,
            new CsvReaderOptions
            {
                Separator = ',',
                CommentPrefix = '#',
                MalformedData = CsvMalformedDataHandling.Throw,
                FieldCountMismatch = CsvFieldCountHandling.Throw,
            }
        );
        string[] headings = [.. reader.Headers];
        var rows = new List<EmbeddedRow>();
        while (reader.Read())
        {
            var fields = new string[headings.Length];
            for (var i = 0; i < fields.Length; i++)
            {
                fields[i] = reader.GetString(i);
            }

            rows.Add(new EmbeddedRow(headings, fields));
        }

        return rows;
    }
}

/// <summary>One row of an <see cref="EmbeddedTable"/>.</summary>
internal sealed class EmbeddedRow(string[] headings, string[] fields)
{
    public IReadOnlyList<string> Headings => headings;

    public string this[string column]
    {
        get
        {
            var index = Array.IndexOf(headings, column);
            if (index < 0)
            {
                throw new ArgumentException($"The table has no column {column}.", nameof(column));
            }

            return fields[index];
        }
    }

    public double Number(string column) => double.Parse(this[column], NumberStyles.Float, CultureInfo.InvariantCulture);

    public double? OptionalNumber(string column) => this[column].Length == 0 ? null : Number(column);
}
