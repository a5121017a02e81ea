using System.Text;
using Inventory.Data;
using Inventory.Text;

namespace Inventory.Spatial;

/// <summary>
/// Names for Annex VI, which must be unique and have only A to Z, a to z, digits, commas, points and spaces.
/// </summary>
internal static class PointSourceNames
{
    // Unicode normalisation would depend on the machine's libraries, and leave ø, ł and Cyrillic as they are.
    private static readonly Lazy<Dictionary<char, string>> Latin = new(() =>
        EmbeddedTable
            .Read(typeof(PointSourceNames).Assembly, "latin-letters.csv")
            .SelectMany(row => row["letters"].Select(letter => (letter, row["latin"])))
            .ToDictionary()
    );

    /// <summary>A name for each site, in their order. Sites that share a name get their ids after it.</summary>
    public static List<string> For(IReadOnlyList<(string? Name, string Id)> sites)
    {
        var names = sites.Select(site => FirstUsable(site.Name ?? "", site.Id)).ToList();
        var unique = names
            .CountBy(name => name, StringComparer.OrdinalIgnoreCase)
            .Where(count => count.Value == 1)
            .Select(count => count.Key)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        var taken = new HashSet<string>(unique, StringComparer.OrdinalIgnoreCase);
        for (var i = 0; i < names.Count; i++)
        {
            if (!unique.Contains(names[i]))
            {
                names[i] = TakeFreeName(WithId(names[i], sites[i].Id), taken);
            }
        }

        return names;
    }

    private static string FirstUsable(string name, string id) =>
        new[] { Plain(name), Plain(id) }.FirstOrDefault(plain => plain.Any(char.IsAsciiLetterOrDigit), "Plant");

    private static string WithId(string name, string id)
    {
        var plainId = Plain(id);
        return plainId.Length == 0 || plainId == name ? name : $"{name}, {plainId}";
    }

    /// <summary>Adds the name to those taken, with a number after it if it is among them already.</summary>
    private static string TakeFreeName(string stem, HashSet<string> taken)
    {
        var name = stem;
        for (var number = 2; !taken.Add(name); number++)
        {
            name = $"{stem} {number}";
        }

        return name;
    }

    private static string Plain(string name)
    {
        var plain = new StringBuilder(name.Length);
        for (var i = 0; i < name.Length; i++)
        {
            plain.Append(Replacement(name, i));
        }

        return string.Join(' ', plain.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    private static string Replacement(string name, int at)
    {
        var character = name[at];
        if (character is ',' or '.' || char.IsAsciiLetterOrDigit(character))
        {
            return character.ToString();
        }

        if (Latin.Value.TryGetValue(character, out var latin))
        {
            return IsInCapitals(name, at) ? latin.ToUpperInvariant() : latin;
        }

        return character switch
        {
            '&' => " and ",
            '\'' or '’' or (>= Accents.FirstMark and <= Accents.LastMark) => "",
            _ => " ",
        };
    }

    /// <summary>Whether a letter is part of a word in capitals, where Ж becomes ZH and not Zh.</summary>
    private static bool IsInCapitals(string name, int at)
    {
        if (!char.IsUpper(name[at]))
        {
            return false;
        }

        var hasNextLetter = at + 1 < name.Length && char.IsLetter(name[at + 1]);
        var neighbour = hasNextLetter ? at + 1 : at - 1;
        return neighbour >= 0 && char.IsUpper(name[neighbour]);
    }
}
