using System.Text;

namespace Inventory.Text;

/// <summary>Matches names as people type them.</summary>
internal static class Names
{
    /// <summary>A shorter text is too often a symbol, or a part of another name by chance.</summary>
    private const int ShortestWord = 4;

    private const int LettersPerSlip = 4;
    private const int MostSlips = 3;
    private const int LongestCompared = 200;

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
            else if (c is '.' or ',' or '_' && IsBetweenDigits(name, i))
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
        static bool IsWord(string text) => text.Length >= ShortestWord && text.All(c => char.IsLetter(c) || c == ' ');
        bool HasOneWrongLetter(string word) => IsWord(name) && IsWord(word) && Distance(Key(name), Key(word)) <= 1;

        var undoubled = string.Concat(name.Where((c, i) => i == 0 || c != name[i - 1]));
        return Suggestion(name, candidates.Where(candidate => candidate == undoubled || HasOneWrongLetter(candidate)));
    }

    /// <summary>
    /// How far two keys are apart, or null where they are not alike. One that holds the other is near.
    /// </summary>
    public static int? Nearness(string key, string other)
    {
        var shorterLength = Math.Min(key.Length, other.Length);
        var allowed = Math.Clamp(shorterLength / LettersPerSlip, 1, MostSlips);
        if (Math.Abs(key.Length - other.Length) <= allowed)
        {
            var distance = Distance(key, other);
            if (distance <= allowed)
            {
                return distance;
            }
        }

        var oneHoldsTheOther =
            shorterLength >= ShortestWord
            && (key.Contains(other, StringComparison.Ordinal) || other.Contains(key, StringComparison.Ordinal));
        return oneHoldsTheOther ? 1 : null;
    }

    /// <summary>
    /// The edits between two texts, a swap of neighbours counting as one. Only the first 200 characters count.
    /// </summary>
    public static int Distance(string a, string b)
    {
        var rows = Math.Min(a.Length, LongestCompared);
        var columns = Math.Min(b.Length, LongestCompared);

        // Entry j of row i is the distance between the first i characters of a and the first j of b.
        // A row follows from the two before it, so three buffers take turns.
        Span<int> row = stackalloc int[columns + 1];
        Span<int> above = stackalloc int[columns + 1];
        Span<int> twoAbove = stackalloc int[columns + 1];
        for (var j = 0; j <= columns; j++)
        {
            row[j] = j;
        }

        for (var i = 1; i <= rows; i++)
        {
            var spare = twoAbove;
            twoAbove = above;
            above = row;
            row = spare;
            row[0] = i;
            for (var j = 1; j <= columns; j++)
            {
                var byAddingOrDropping = Math.Min(above[j], row[j - 1]) + 1;
                var byReplacing = above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                row[j] = Math.Min(byAddingOrDropping, byReplacing);

                var isSwap = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                if (isSwap)
                {
                    row[j] = Math.Min(row[j], twoAbove[j - 2] + 1);
                }
            }
        }

        return row[columns];
    }

    private static bool IsBetweenDigits(string name, int at) =>
        at > 0
        && at + 1 < name.Length
        && char.IsAsciiDigit(Plain(name[at - 1]))
        && char.IsAsciiDigit(Plain(name[at + 1]));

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
