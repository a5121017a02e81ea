using System.Globalization;
using Inventory.Formats.Output;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Formats.Comparison;

/// <summary>Compares two versions of a CSV output. Rows are paired by their key columns, and not by their place.</summary>
internal sealed class CsvComparison(string name, CsvRows old, CsvRows now)
{
    private const int LongestInSubject = 40;

    /// <summary>The columns that tell what a row is about.</summary>
    private static readonly Dictionary<string, string[]> KeyColumns = new()
    {
        [OutputNames.Emissions] = ["year", "pollutant"],
        [OutputNames.Trace] = ["year", "scenario", "pollutant", "kind", "label"],
        [OutputNames.Findings] = ["check", "year", "scenario", "pollutant", "facility"],
        [OutputNames.Bat] = ["facility", "stack", "process", "pollutant", "date"],
        [OutputNames.Permits] = ["facility", "stack", "pollutant", "year", "averaging", "percent"],
        [OutputNames.Loads] = ["facility", "stack", "year", "pollutant"],
        [OutputNames.BatReports] = ["facility", "year", "pollutant"],
        [OutputNames.SiteBalance] = ["facility", "year", "pollutant", "nfr"],
        [OutputNames.Memo] = ["year", "kind", "item", "pathway", "scenario"],
        [OutputNames.AnnexV] = ["longitude", "latitude", "pollutant"],
        [OutputNames.AnnexChanges] = ["workbook", "sheet", "cell"],
        [OutputNames.Recalculations] = ["year", "pollutant"],
        [OutputNames.Uncertainty] = ["year", "pollutant", "approach"],
    };

    private readonly string[] keyColumns = KeyColumns.GetValueOrDefault(name, []);
    private readonly List<string> sharedColumns = [.. now.Headings.Intersect(old.Headings)];

    public static IEnumerable<OutputDifference> Of(string name, CsvRows old, CsvRows now)
    {
        var comparison = new CsvComparison(name, old, now);
        return comparison.OfColumns().Concat(comparison.OfRows());
    }

    // A spreadsheet program may write the same number in another way, such as 1E-05.
    private static bool AreSame(string old, string now) =>
        old == now
        || (
            double.TryParse(old, NumberStyles.Float, CultureInfo.InvariantCulture, out var before)
            && double.TryParse(now, NumberStyles.Float, CultureInfo.InvariantCulture, out var after)
            && before == after
        );

    private static string InSubject(string column, string field) =>
        field.Length switch
        {
            1 => $"{column} {field}",
            > LongestInSubject => $"{field[..LongestInSubject]}…",
            _ => field,
        };

    private static string? NullIfEmpty(string text) => text.Length == 0 ? null : text;

    private IEnumerable<OutputDifference> OfColumns() =>
        Counterparts
            .Pair(old.Headings, now.Headings, heading => heading)
            .Where(pair => pair.Kind != DifferenceKind.Changed)
            .Select(pair => new OutputDifference(name, pair.Kind, $"the column {pair.Either}"));

    private IEnumerable<OutputDifference> OfRows()
    {
        IEnumerable<Row> RowsOf(CsvRows file) => file.Rows.Select(row => new Row(file.Headings, row));

        return Counterparts
            .PairUnequal(
                RowsOf(old),
                RowsOf(now),
                row => string.Join(CsvRow.Separator, row.Under(keyColumns)),
                row => string.Join(CsvRow.Separator, row.Under(sharedColumns))
            )
            .SelectMany(pair =>
                pair is { Old: { } before, New: { } after } ? OfCells(before, after) : [OfWholeRow(pair)]
            );
    }

    private IEnumerable<OutputDifference> OfCells(Row before, Row after) =>
        sharedColumns
            .Where(column => !AreSame(before[column], after[column]))
            .Select(column => new OutputDifference(name, DifferenceKind.Changed, $"{Subject(after)}: {column}")
            {
                Cell = before.AddressOf(column),
                Old = NullIfEmpty(before[column]),
                New = NullIfEmpty(after[column]),
            });

    private OutputDifference OfWholeRow(Counterparts<Row> pair)
    {
        var row = pair.Either;
        var content = string.Join(", ", row.Under(row.Headings.Except(keyColumns)).Where(field => field.Length > 0));
        return new OutputDifference(name, pair.Kind, $"{Subject(row)}: the whole row")
        {
            Cell = row.AddressOf(row.Headings[0]),
            Old = pair.Old is null ? null : content,
            New = pair.New is null ? null : content,
        };
    }

    /// <summary>What a row is about, in a few words such as "2024 Pb approach 1".</summary>
    private string Subject(Row row) =>
        string.Join(' ', keyColumns.Zip(row.Under(keyColumns), InSubject).Where(word => word.Length > 0));

    /// <summary>A row whose fields are found by their headings. A column that its file lacks is empty.</summary>
    private sealed record Row(string[] Headings, CsvRow Stored)
    {
        public string this[string column] => Under([column]).Single();

        public IEnumerable<string> Under(IEnumerable<string> columns)
        {
            var fields = Stored.Fields();
            return columns.Select(column => fields.ElementAtOrDefault(IndexOf(column)) ?? "");
        }

        public string AddressOf(string column) => new Address(Stored.Number, IndexOf(column) + 1).ToString();

        private int IndexOf(string column) => Array.IndexOf(Headings, column);
    }
}
