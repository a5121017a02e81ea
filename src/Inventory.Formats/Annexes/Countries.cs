using Inventory.Data;
using Inventory.Text;

namespace Inventory.Formats.Annexes;

/// <summary>
/// Tells whether two codes or names mean one country. The template asks for two letters, and workbooks do not all keep
/// to it.
/// </summary>
internal static class Countries
{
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
    public static string? CodeInLabel(string label) =>
        CodeOf(label)
        ?? CodeOf(label.Split([":", " - ", " ("], StringSplitOptions.None)[0])
        ?? (label is [>= 'A' and <= 'Z', >= 'A' and <= 'Z'] ? label : null);

    /// <summary>
    /// Whether a label is that of several countries together: EU27_2020, EEA33, "Euro area", "World".
    /// </summary>
    public static bool IsGroup(string label) =>
        Names.Key(label)
            is ['e', 'u', ..]
                or ['e', 'e', 'a', ..]
                or ['e', 'a', >= '0' and <= '9', ..]
                or "efta"
                or "oecd"
                or "world"
                or "worldtotal";

    public static bool AreSame(string a, string b) =>
        Names.Key(a) == Names.Key(b) || (CodeOf(a) is { } code && code == CodeOf(b));

    /// <summary>Whether this is the code that stands where no country is given.</summary>
    public static bool IsUnnamed(string code) => code == new ProjectSettings().Country;

    /// <summary>Whether both name a country, and not the same one.</summary>
    public static bool Conflict(string a, string b) =>
        !IsUnnamed(a) && !IsUnnamed(b) && !AreSame(a, b) && !IsRegionOf(a, b) && !IsRegionOf(b, a);

    /// <summary>
    /// Whether <paramref name="region"/> is a country's code with a suffix, as BEB is for Brussels, and no other
    /// country's own code.
    /// </summary>
    public static bool IsRegionOf(string region, string country) =>
        Names.Key(region) is { Length: > 2 and <= 5 } key && CodeOf(region) is null && AreSame(key[..2], country);
}
