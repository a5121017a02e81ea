using System.Text;

namespace Inventory.Text;

/// <summary>Matches names as people type them.</summary>
internal static class Names
{
    /// <summary>
    /// The letters and digits of a name, in lower case. A mark between two digits stays, as a point,
    /// so that PM2,5 is PM2.5 and PM1.0 is not PM10.
    /// </summary>
    public static string Key(string name)
    {
        var key = new StringBuilder(name.Length);
        for (var i = 0; i < name.Length; i++)
        {
            var c = Plain(name[i]);
            if (char.IsLetterOrDigit(c))
            {
                key.Append(char.ToLowerInvariant(c));
            }
            else if (
                c is '.' or ',' or '_'
                && i > 0
                && i + 1 < name.Length
                && char.IsAsciiDigit(Plain(name[i - 1]))
                && char.IsAsciiDigit(Plain(name[i + 1]))
            )
            {
                key.Append('.');
            }
        }

        return key.ToString();
    }

    /// <summary>A name as an id: lower case, with one hyphen wherever it has spaces or marks.</summary>
    public static string Id(string name)
    {
        var id = new StringBuilder(name.Length);
        foreach (var c in name)
        {
            if (char.IsLetterOrDigit(c))
            {
                id.Append(char.ToLowerInvariant(c));
            }
            else if (id.Length > 0 && id[^1] != '-')
            {
                id.Append('-');
            }
        }

        return id.ToString().TrimEnd('-');
    }

    /// <summary>
    /// Up to <paramref name="most"/> candidates that a slip of the keyboard would explain, the nearest first.
    /// </summary>
    public static List<string> Near(string name, IEnumerable<string> candidates, int most = 3)
    {
        var key = Key(name);
        return
        [
            .. candidates
                .Select(candidate => (Name: candidate, Distance: Nearness(key, Key(candidate))))
                .Where(match => match.Distance is not null)
                .OrderBy(match => match.Distance)
                .ThenByDescending(match => match.Name.AsSpan().CommonPrefixLength(name))
                .ThenBy(match => match.Name, StringComparer.Ordinal)
                .Select(match => match.Name)
                .Distinct()
                .Take(most),
        ];
    }

    /// <summary>" Did you mean 'x'?", or nothing where no candidate is near.</summary>
    public static string Suggestion(string name, IEnumerable<string> candidates) =>
        Near(name, candidates, 1) is [var nearest] ? $" Did you mean '{nearest}'?" : "";

    /// <summary>
    /// Like <see cref="Suggestion"/>, for names of which a near one is often another thing, as CO2 and CO or t S and t
    /// are. Only a doubled letter, or one wrong letter in a word, is taken for a slip.
    /// </summary>
    public static string Respelling(string name, IEnumerable<string> candidates)
    {
        static bool IsWord(string text) => text.Length >= 4 && text.All(c => char.IsLetter(c) || c == ' ');

        var single = string.Concat(name.Where((c, i) => i == 0 || c != name[i - 1]));
        return Suggestion(
            name,
            candidates.Where(candidate =>
                candidate == single || (IsWord(name) && IsWord(candidate) && Distance(Key(name), Key(candidate)) <= 1)
            )
        );
    }

    /// <summary>
    /// How far two keys are apart, or null where they are not alike. One that holds the other is near.
    /// </summary>
    public static int? Nearness(string key, string other)
    {
        var allowed = Math.Clamp(Math.Min(key.Length, other.Length) / 4, 1, 3);
        if (
            Math.Abs(key.Length - other.Length) <= allowed
            && Distance(key, other) is var distance
            && distance <= allowed
        )
        {
            return distance;
        }

        var (shorter, longer) = key.Length < other.Length ? (key, other) : (other, key);
        return shorter.Length >= 4 && longer.Contains(shorter, StringComparison.Ordinal) ? 1 : null;
    }

    /// <summary>
    /// The edits between two texts, a swap of neighbours counting as one. Only the first 200 characters count.
    /// </summary>
    public static int Distance(string a, string b)
    {
        var (rows, width) = (Math.Min(a.Length, 200), Math.Min(b.Length, 200) + 1);
        Span<int> table = stackalloc int[3 * width];
        for (var i = 0; i <= rows; i++)
        {
            var row = table.Slice(i % 3 * width, width);
            var above = table.Slice((i + 2) % 3 * width, width);
            for (var j = 0; j < width; j++)
            {
                row[j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(Math.Min(above[j], row[j - 1]) + 1, above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    row[j] = Math.Min(row[j], table[((i + 1) % 3 * width) + j - 2] + 1);
                }
            }
        }

        return table[(rows % 3 * width) + width - 1];
    }

    private static char Plain(char c) =>
        c switch
        {
            >= '₀' and <= '₉' => (char)(c - '₀' + '0'),
            'ₓ' => 'x',
            '³' => '3',
            'İ' or 'ı' => 'i',
            _ => c,
        };
}
