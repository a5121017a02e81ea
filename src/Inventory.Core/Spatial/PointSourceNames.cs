using System.Text;
using Inventory.Data;

namespace Inventory.Spatial;

/// <summary>
/// Names for Annex VI, which must be unique and have only A to Z, a to z, digits, commas, points and spaces.
/// </summary>
internal static class PointSourceNames
{
    // A table, since Unicode normalisation depends on the machine's libraries and leaves ø, ł and Cyrillic as they are.
    private static readonly Lazy<Dictionary<char, string>> Latin = new(() =>
        EmbeddedTable
            .Read(typeof(PointSourceNames).Assembly, "latin-letters.csv")
            .SelectMany(row => row["letters"].Select(letter => (letter, row["latin"])))
            .ToDictionary()
    );

    /// <summary>A name for each site, in their order. Sites that share a name get their ids after it.</summary>
    public static List<string> For(IReadOnlyList<(string? Name, string Id)> sites)
    {
        List<string> plain =
        [
            .. sites.Select(site =>
                new[] { Plain(site.Name ?? ""), Plain(site.Id), "Plant" }.First(name =>
                    name.Any(char.IsAsciiLetterOrDigit)
                )
            ),
        ];
        var counts = plain
            .CountBy(name => name, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(StringComparer.OrdinalIgnoreCase);
        var taken = counts
            .Where(name => name.Value == 1)
            .Select(name => name.Key)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        return
        [
            .. plain.Select(
                (name, i) =>
                {
                    var stem = Plain(sites[i].Id) is { Length: > 0 } id && id != name ? $"{name}, {id}" : name;
                    return counts[name] == 1
                        ? name
                        : Enumerable.Range(1, int.MaxValue).Select(n => n == 1 ? stem : $"{stem} {n}").First(taken.Add);
                }
            ),
        ];
    }

    private static string Plain(string name)
    {
        var plain = new StringBuilder(name.Length);
        for (var i = 0; i < name.Length; i++)
        {
            var c = name[i];
            var isInCapitals =
                char.IsUpper(c)
                && (
                    i + 1 < name.Length && char.IsLetter(name[i + 1])
                        ? char.IsUpper(name[i + 1])
                        : i > 0 && char.IsUpper(name[i - 1])
                );
            plain.Append(
                c switch
                {
                    ',' or '.' => c.ToString(),
                    _ when char.IsAsciiLetterOrDigit(c) => c.ToString(),
                    _ when Latin.Value.TryGetValue(c, out var latin) => isInCapitals ? latin.ToUpperInvariant() : latin,
                    '&' => " and ",
                    '\'' or '’' or (>= '\u0300' and <= '\u036F') => "",
                    _ => " ",
                }
            );
        }

        return string.Join(' ', plain.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }
}
