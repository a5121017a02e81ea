using Inventory.Tables.Cursors;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Tables.Readings;

namespace Inventory.Tables.Accounts;

/// <summary>Checks that a sum which is not read holds nothing but figures that are.</summary>
internal static class Sums
{
    /// <summary>A sum may miss its parts by this share of itself, for rounding.</summary>
    private const double Rounding = 0.005;

    /// <summary>Whether a cell is the sum of some others, under either decimal mark.</summary>
    public static bool AddsUp(string sum, IEnumerable<string> parts)
    {
        List<string> texts = [.. parts];
        return Array.Exists(Enum.GetValues<DecimalMark>(), mark =>
            Value(sum, mark) is { } whole && Agree(whole, texts.Sum(part => Value(part, mark) ?? 0))
        );
    }

    /// <summary>
    /// The rows of sums that are the sum neither of the rows above them nor of those below. It reads the table again.
    /// </summary>
    public static List<Line> ThatDoNotAddUp(Reading reading, RowFilter? filter, List<Line> sums)
    {
        int[] positions =
        [
            .. reading
                .Header.Used.Where(used => used.Column is { Holds: Holds.Amount, Follows: null })
                .Select(used => used.Heading.Index),
        ];
        var open = sums;

        // A sum may be that of the rows which are kept, or of all.
        foreach (var rows in new[] { filter, null }.Distinct())
        {
            foreach (var mark in Enum.GetValues<DecimalMark>())
            {
                if (open.Count == 0)
                {
                    return open;
                }

                var stops = Stops(reading, rows, positions, mark);
                open = open.FindAll(line => !IsSumInEachColumn(line, positions, stops, mark));
            }
        }

        return open;
    }

    private static double? Value(string text, DecimalMark mark) =>
        NumberText.Parse(text) is { } number ? number.With(mark) ?? number.Value : null;

    private static bool Agree(double sum, double parts) => Math.Abs(sum - parts) <= Rounding * Math.Abs(sum);

    private static bool IsSumInEachColumn(Line line, int[] positions, List<Stop> stops, DecimalMark mark) =>
        positions.Index().All(position => IsSumOfAStretch(line, position.Item, position.Index, stops, mark));

    private static bool IsSumOfAStretch(Line line, int position, int column, List<Stop> stops, DecimalMark mark)
    {
        if (Value(line.Cells.ElementAtOrDefault(position) ?? "", mark) is not { } sum)
        {
            return true;
        }

        var at = stops.FindIndex(stop => stop.Row == line.Row);
        if (at < 0)
        {
            return false;
        }

        // The stretch ends at the top or the bottom of the table, at the nearest other sum, or at the nearest gap.
        var here = stops[at].Totals[column];
        Stop?[] ends =
        [
            stops[0],
            stops[^1],
            stops[..at].FindLast(stop => stop.IsSum),
            stops[(at + 1)..].Find(stop => stop.IsSum),
            stops[..at].FindLast(stop => stop.Totals[column] != here),
            stops[(at + 1)..].Find(stop => stop.Totals[column] != here),
        ];
        return ends.OfType<Stop>().Any(end => Agree(sum, Math.Abs(end.Totals[column] - here)));
    }

    // The running totals at the start, at each row that is no data, and at the end.
    private static List<Stop> Stops(Reading reading, RowFilter? filter, int[] positions, DecimalMark mark)
    {
        var totals = new double[positions.Length];
        List<Stop> stops = [new(0, false, [.. totals])];
        using var walker = new RowWalker(reading, filter);
        while (walker.TryNext())
        {
            if (walker.Kind == LineKind.Data)
            {
                for (var i = 0; i < positions.Length; i++)
                {
                    totals[i] += Value(walker.Cursor.Text(positions[i]), mark) ?? 0;
                }
            }
            else if (walker.Kind is LineKind.Sum or LineKind.Empty or LineKind.Note or LineKind.Headings)
            {
                stops.Add(new Stop(walker.Cursor.Row, walker.Kind == LineKind.Sum, [.. totals]));
            }
        }

        stops.Add(new Stop(int.MaxValue, false, totals));
        return stops;
    }

    private sealed record Stop(int Row, bool IsSum, double[] Totals);
}
