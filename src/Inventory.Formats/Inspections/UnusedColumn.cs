using Inventory.Tables.Parsing;
using Inventory.Tables.Readings;

namespace Inventory.Formats.Inspections;

/// <summary>A column that a reading does not use.</summary>
/// <param name="Heading">Its heading.</param>
/// <param name="Values">The different values of its first rows.</param>
/// <param name="Excuse">Why it needs no warning, if its heading settles that.</param>
internal sealed record UnusedColumn(string Heading, List<string> Values, string? Excuse)
{
    private const int RowsSampled = 50;

    /// <summary>The unused columns from left to right.</summary>
    public static List<UnusedColumn> Of(Reading reading)
    {
        var header = reading.Header;
        List<string[]> rows = [.. RowWalker.Data(reading).Take(RowsSampled).Select(row => row.Texts())];
        List<int> positions = [.. header.Unused];

        // While columns are missing, a heading such as "Country" may well stand over something else.
        if (!header.IsComplete)
        {
            positions.AddRange(header.Columns.Where(pair => pair.Key.IsIncidental).Select(pair => pair.Value.Index));
        }

        positions.Sort();
        return positions.ConvertAll(index => new UnusedColumn(
            header.NameAt(index),
            ValuesAt(index, rows),
            ExcuseOf(reading, index)
        ));
    }

    private static List<string> ValuesAt(int index, List<string[]> rows) =>
        [
            .. rows.Select(cells => cells.ElementAtOrDefault(index) ?? "")
                .Where(text => !CellText.IsBlank(text))
                .Distinct(),
        ];

    private static string? ExcuseOf(Reading reading, int index)
    {
        if (reading.Declared.SetsAside(reading.Header.NameAt(index)))
        {
            return "set aside";
        }

        return Harmless.IsColumn(reading.Header, reading.Declared, index) ? "known to be harmless" : null;
    }
}
