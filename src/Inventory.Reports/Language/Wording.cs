using Inventory.Text;

namespace Inventory.Reports.Language;

/// <summary>The names and the small pieces of English that several parts of the report share.</summary>
internal static class Wording
{
    private const int LongestName = 120;

    /// <summary>"source reduction" for the id <c>source-reduction</c>.</summary>
    public static string Spaced(string id) => id.Replace('-', ' ');

    /// <summary>A user's text, cut to <paramref name="most"/> characters so that it does not swamp a table.</summary>
    public static string Short(string text, int most = LongestName)
    {
        if (text.Length <= most)
        {
            return text;
        }

        var kept = most - 1;
        if (char.IsHighSurrogate(text[kept - 1]))
        {
            kept--;
        }

        return text[..kept] + "…";
    }

    /// <summary>"2.C.7.a" for 2C7a.</summary>
    public static string Category(string nfr) => nfr.Length == 4 ? string.Join('.', nfr.ToCharArray()) : nfr;

    /// <summary>"Lead (Pb)".</summary>
    public static string Title(Pollutant pollutant) => Prose.Capital($"{pollutant.Name} ({pollutant.Id})");

    /// <summary>"Pb, Cd and Hg".</summary>
    public static string List(IEnumerable<Pollutant> pollutants) =>
        Prose.List(pollutants.Select(pollutant => pollutant.Id));

    /// <summary>"1990–1994, 2005".</summary>
    public static string Years(IEnumerable<CompiledYear> years) => Prose.Ranges(years.Select(year => year.Year));

    /// <summary>"2020", or "2030 (WM)".</summary>
    public static string When(CompiledYear year) =>
        year.Scenario is { } scenario ? $"{year.Year} ({scenario})" : $"{year.Year}";

    /// <summary>"Tier 2".</summary>
    public static string Name(Tier? tier) => $"Tier {(int?)tier}";

    public static string Meaning(NotationKey key) =>
        key switch
        {
            NotationKey.NE => "not estimated",
            NotationKey.IE => "included elsewhere",
            NotationKey.C => "confidential",
            NotationKey.NR => "not relevant",
            NotationKey.NA => "not applicable",
            _ => "not occurring",
        };

    /// <summary>"NE (not estimated)".</summary>
    public static string Explained(NotationKey key) => $"{key} ({Meaning(key)})";

    /// <summary>The verb for a subject that counts things: "has" or "have".</summary>
    public static string Have(int count) => count == 1 ? "has" : "have";

    /// <summary>The sentence for a list that is cut, or null for one that is whole.</summary>
    /// <param name="shown">The most items that the list shows.</param>
    /// <param name="all">The number of items that there are.</param>
    /// <param name="noun">What an item is, in the singular.</param>
    /// <param name="where">A clause that says where the others are.</param>
    public static string? Cut(int shown, int all, string noun, string where) =>
        all <= shown ? null : $"Only {shown} of the {Prose.Count(all, noun)} are shown here; {where}.";
}
