using System.Globalization;
using System.Text;
using Inventory.Data;

namespace Inventory.Text;

/// <summary>
/// Gives an accented letter one form. macOS stores é as an e and a mark, and Windows as one character.
/// The runtime's own normalisation needs libraries that the tool does not load.
/// </summary>
internal static class Accents
{
    /// <summary>The first of Unicode's combining diacritical marks.</summary>
    public const char FirstMark = '\u0300';

    /// <summary>The last of them.</summary>
    public const char LastMark = '\u036f';

    private static readonly Lazy<Dictionary<(char Letter, char Mark), char>> Compositions = new(Load);

    /// <summary>The text with each letter and its combining marks as one character, where Unicode has one.</summary>
    public static string Compose(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange(FirstMark, LastMark))
        {
            return text;
        }

        var composed = new StringBuilder(text.Length);
        foreach (var c in text)
        {
            if (composed.Length > 0 && Compositions.Value.TryGetValue((composed[^1], c), out var letter))
            {
                composed[^1] = letter;
            }
            else
            {
                composed.Append(c);
            }
        }

        return composed.ToString();
    }

    private static Dictionary<(char, char), char> Load()
    {
        var compositions = new Dictionary<(char, char), char>();
        foreach (var row in EmbeddedTable.Read(typeof(Accents).Assembly, "accents.csv"))
        {
            var mark = (char)int.Parse(row["mark"], NumberStyles.HexNumber, CultureInfo.InvariantCulture);
            foreach (var pair in row["pairs"].Chunk(2))
            {
                compositions[(pair[0], mark)] = pair[1];
            }
        }

        return compositions;
    }
}
