using Inventory.Data;
using Inventory.Text;

namespace Inventory.Formats.Annexes;

/// <summary>
/// Tells whether two codes or names mean one country. The template asks for two letters, and workbooks do not all keep
/// to it.
/// </summary>
internal static class Countries
{
    /// <summary>The code that stands where no country is given.</summary>
    public static readonly string Unnamed = new ProjectSettings().Country;

    private static readonly List<EmbeddedRow> Rows = EmbeddedTable.Read(typeof(Countries).Assembly, "countries.csv");

    private static readonly Lazy<Dictionary<string, string>> CodeByKey = new(() =>
        Rows.SelectMany(row =>
                $"{row["code"]}|{row["alpha3"]}|{row["name"]}|{row["aliases"]}"
                    .Split('|', StringSplitOptions.RemoveEmptyEntries)
                    .Select(name => (Names.Key(name), row["code"]))
            )
            .ToDictionary(StringComparer.Ordinal)
    );

    /// <summary>The two-letter code for a code or name, or null for one that is no country's.</summary>
    public static string? CodeOf(string name) => CodeByKey.Value.GetValueOrDefault(Names.Key(name));

    /// <summary>The name of the country with a code, or null for one that is no country's.</summary>
    public static string? NameOf(string code) =>
        Rows.Find(row => row["code"] == code || row["alpha3"] == code)?["name"];

    /// <summary>
    /// The code for a cell of statistics, such as "DE:Germany" or "Germany (until 1990 the FRG)", or null where it
    /// names no country.
    /// </summary>
    public static string? CodeInLabel(string label)
    {
        var firstPart = label.Split([":", " - ", " ("], StringSplitOptions.None)[0];
        var looksLikeCode = label.Length == 2 && label.All(char.IsAsciiLetterUpper);
        return CodeOf(label) ?? CodeOf(firstPart) ?? (looksLikeCode ? label : null);
    }

    /// <summary>
    /// Whether a label is that of several countries together: EU27_2020, EEA33, "Euro area", "World".
    /// </summary>
    public static bool IsGroup(string label)
    {
        var key = Names.Key(label);
        var isEuroArea = key is ['e', 'a', >= '0' and <= '9', ..];
        return key.StartsWith("eu", StringComparison.Ordinal)
            || key.StartsWith("eea", StringComparison.Ordinal)
            || isEuroArea
            || key is "efta" or "oecd" or "world" or "worldtotal";
    }

    public static bool AreSame(string a, string b) =>
        Names.Key(a) == Names.Key(b) || (CodeOf(a) is { } code && code == CodeOf(b));

    /// <summary>Whether this is the code that stands where no country is given.</summary>
    public static bool IsUnnamed(string code) => code == Unnamed;

    /// <summary>Whether both name a country, and not the same one.</summary>
    public static bool Conflict(string a, string b)
    {
        if (IsUnnamed(a) || IsUnnamed(b))
        {
            return false;
        }

        return !AreSame(a, b) && !IsRegionOf(a, b) && !IsRegionOf(b, a);
    }

    /// <summary>
    /// Whether <paramref name="region"/> is a country's code with a suffix, as BEB is for Brussels, and no other
    /// country's own code.
    /// </summary>
    public static bool IsRegionOf(string region, string country)
    {
        var key = Names.Key(region);
        return key.Length is > 2 and <= 5 && CodeOf(region) is null && AreSame(key[..2], country);
    }
}
