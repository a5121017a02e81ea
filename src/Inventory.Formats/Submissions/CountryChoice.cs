using Inventory.Formats.Annexes;
using Inventory.Text;

namespace Inventory.Formats.Submissions;

/// <summary>Picks one country's rows out of a flat file: the one that was asked for, or else the only one.</summary>
internal sealed class CountryChoice(string? asked)
{
    private readonly Dictionary<string, bool> seen = [];

    /// <summary>
    /// The chosen country as the file writes it, or its code where the file has names. Null until a row has it.
    /// </summary>
    public string? Code { get; private set; }

    /// <summary>The one group of countries, such as EU27, in a file that has nothing else.</summary>
    public string? LoneGroup =>
        asked is null && seen.Keys.ToList() is [var only] && Countries.IsGroup(only) ? only : null;

    private List<string> Present =>
        [.. seen.Keys.Select(Short).Distinct().OrderBy(Countries.IsGroup).ThenBy(code => code, StringComparer.Ordinal)];

    public bool Takes(string country)
    {
        if (!seen.TryGetValue(country, out var taken))
        {
            seen[country] = taken = (asked ?? Code) is { } wanted
                ? Countries.AreSame(country, wanted)
                : !Countries.IsGroup(country);
            Code ??= taken ? Short(country) : null;
        }

        return taken;
    }

    /// <summary>Why no one country could be chosen, or null.</summary>
    public string? Fault()
    {
        var list = Prose.List(Present, most: 80);
        return seen.Count == 0 ? null
            : asked is not null
                ? Code is null ? $"The file has no rows of copper for {Prose.Quote(asked)}. Choose one of {list}."
                    : null
            : Code is null || seen.Any(country => !country.Value && !Countries.IsGroup(country.Key))
                ? $"The file holds several countries: {list}. Choose one, as in --country {Present[0]}."
            : null;
    }

    private static string Short(string country) =>
        country.Length <= 3 ? country.TrimEnd('.').ToUpperInvariant() : Countries.CodeOf(country) ?? country;
}
