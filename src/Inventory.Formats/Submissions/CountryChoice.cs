using Inventory.Formats.Annexes;
using Inventory.Text;

namespace Inventory.Formats.Submissions;

/// <summary>Picks one country's rows out of a flat file: the one that was asked for, or else the only one.</summary>
internal sealed class CountryChoice(string? asked)
{
    private readonly Dictionary<string, bool> isTaken = [];

    /// <summary>
    /// The chosen country as the file writes it, or its code where the file has names. Null until a row has it.
    /// </summary>
    public string? Code { get; private set; }

    /// <summary>The one group of countries, such as EU27, in a file that has nothing else.</summary>
    public string? LoneGroup =>
        asked is null && isTaken.Count == 1 ? isTaken.Keys.FirstOrDefault(Countries.IsGroup) : null;

    private List<string> Present =>
        [
            .. isTaken
                .Keys.Select(Short)
                .Distinct()
                .OrderBy(Countries.IsGroup)
                .ThenBy(code => code, StringComparer.Ordinal),
        ];

    /// <summary>
    /// Whether the rows of this country are read. If none was asked for, the file's first one is chosen.
    /// </summary>
    public bool Takes(string country)
    {
        if (isTaken.TryGetValue(country, out var taken))
        {
            return taken;
        }

        var wanted = asked ?? Code;
        taken = wanted is null ? !Countries.IsGroup(country) : Countries.AreSame(country, wanted);
        isTaken[country] = taken;
        if (taken)
        {
            Code ??= Short(country);
        }

        return taken;
    }

    /// <summary>Why no one country could be chosen, or null.</summary>
    public string? Fault()
    {
        if (isTaken.Count == 0)
        {
            return null;
        }

        var list = Prose.List(Present, most: 80);
        if (asked is not null)
        {
            return Code is null
                ? $"The file has no rows of this category for {Prose.Quote(asked)}. Choose one of {list}."
                : null;
        }

        var hasOtherCountry = isTaken.Keys.Any(country => !isTaken[country] && !Countries.IsGroup(country));
        return Code is null || hasOtherCountry
            ? $"The file holds several countries: {list}. Choose one, as in --country {Present[0]}."
            : null;
    }

    private static string Short(string country) =>
        country.Length <= 3 ? country.TrimEnd('.').ToUpperInvariant() : Countries.CodeOf(country) ?? country;
}
