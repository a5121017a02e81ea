namespace Inventory.Text;

/// <summary>Small pieces of English for messages.</summary>
internal static class Prose
{
    /// <summary>"a, b and c", cut after <paramref name="most"/> items with a count of the rest.</summary>
    public static string List(IEnumerable<string> items, string last = "and", int most = int.MaxValue)
    {
        var all = items.ToList();
        if (all.Count > most)
        {
            all = [.. all.Take(most), $"{all.Count - most} more"];
        }

        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {last} {all[^1]}";
    }

    /// <summary>"1990–1994, 2005" for years or row numbers in any order.</summary>
    public static string Ranges(IEnumerable<int> numbers)
    {
        var sorted = numbers.Distinct().ToList();
        sorted.Sort();
        var ranges = new List<string>();
        var first = 0;
        while (first < sorted.Count)
        {
            var last = first;
            while (last + 1 < sorted.Count && sorted[last + 1] == sorted[last] + 1)
            {
                last++;
            }

            ranges.Add(first == last ? $"{sorted[first]}" : $"{sorted[first]}–{sorted[last]}");
            first = last + 1;
        }

        return string.Join(", ", ranges);
    }

    /// <summary>"1 row", "2,500 rows".</summary>
    public static string Count(long count, string noun) =>
        $"{Numbers.Readable(count, Numbers.FileDigits)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>A user's text in quotes, on one line and short enough for a message.</summary>
    public static string Quote(string text) => Quoted(text, most: 100);

    /// <summary>Like <see cref="Quote"/>, but it keeps more of the text. It is for a whole row or footnote.</summary>
    public static string QuoteLine(string text) => Quoted(text, most: 240);

    private static string Quoted(string text, int most)
    {
        var shortened = text.Length > most ? text[..(most - 1)] + "…" : text;
        return $"'{shortened.ReplaceLineEndings(" ")}'";
    }

    /// <summary>The text with a capital first letter.</summary>
    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];
}
