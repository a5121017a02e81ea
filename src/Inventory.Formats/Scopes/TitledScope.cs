using System.Text.RegularExpressions;
using Inventory.Formats.Annexes;
using Inventory.Formats.SharedColumns;
using Inventory.Tables;
using Inventory.Tables.Layouts;
using Inventory.Tables.Readings;
using Inventory.Text;

namespace Inventory.Formats.Scopes;

/// <summary>
/// Warns where only a title or a name says what a table is of, and its rows are read as something else. Call it once
/// the table has been read.
/// </summary>
internal static partial class TitledScope
{
    /// <summary>Shorter words are symbols and codes, which are also common words of some language.</summary>
    private const int ShortestName = 4;

    /// <summary>Warns where a table without a column of technologies seems to be of one technology.</summary>
    public static void ReviewTechnology(Table table, Column figures)
    {
        if (table.Has(CommonColumns.Technology))
        {
            return;
        }

        var titlesAndHeading = Titles(table).Append(HeadingOf(table, figures));
        if (titlesAndHeading.Select(TechnologyIdIn).FirstOrDefault(id => id is not null) is { } technology)
        {
            table.Log.Finding(
                FindingKind.TechnologyInTitle,
                Severity.Warning,
                "only a title names the technology",
                $"a title or a heading says '{technology}', but the rows are read as for all technologies. "
                    + "Add a column 'technology'."
            );
            return;
        }

        foreach (var text in Labels(table, figures).Where(text => TechnologyIn(text) is not null))
        {
            Doubt(table, text, "one technology, and the rows are read as for all");
        }
    }

    /// <summary>Warns where a table without a column for them seems to be of another metal or country.</summary>
    public static void ReviewMetalAndCountry(Table table, Column figures, Category category, string country)
    {
        var hasMetals = table.Has(MetalScope.Metal) || table.Has(MetalScope.Nfr);
        var hasCountries =
            table.Has(CountryScope.Country) || Countries.IsUnnamed(country) || table.Header.Conditions.Count > 0;
        foreach (var text in Labels(table, figures))
        {
            List<string> words = [.. Names.Id(text).Split('-').Where(word => word.Length >= ShortestName)];
            if (
                !hasMetals
                && Metals.IsOtherThan(category.Nfr, string.Join(' ', words))
                && Metals.IsOtherThan(category.Nfr, text)
            )
            {
                Doubt(table, text, $"another metal, and the rows are read as {category.Metal}'s");
            }

            if (!hasCountries && NamesOnlyOtherCountries(words, country))
            {
                Doubt(table, text, $"another country, and the rows are read as those of {country}");
            }
        }
    }

    /// <summary>
    /// The one technology that a text seems to name in some language, or null. It serves warnings and proposals only.
    /// </summary>
    public static string? TechnologyIn(string text) =>
        (Primary().IsMatch(text), Secondary().IsMatch(text)) switch
        {
            (true, false) => Technologies.Primary,
            (false, true) => Technologies.Secondary,
            _ => null,
        };

    /// <summary>The one technology that a text names by our own word for it, or null.</summary>
    private static string? TechnologyIdIn(string text)
    {
        var ids = Names.Id(text).Split('-').Intersect([Technologies.Primary, Technologies.Secondary]);
        return ids.ToList() is [var only] ? only : null;
    }

    private static bool NamesOnlyOtherCountries(List<string> words, string country)
    {
        // A country's name may have two words.
        var pairs = words.Zip(words.Skip(1), string.Concat);
        List<string> codes = [.. words.Concat(pairs).Select(Countries.CodeOf).OfType<string>()];
        return codes.Count > 0 && codes.TrueForAll(code => Countries.Conflict(code, country));
    }

    private static IEnumerable<string> Titles(Table table) =>
        table.Titles.Lines.Select(line => line.Text).Where(text => !LineStarts.IsNote(text));

    // Each of the columns that are added up names only its own part.
    private static string HeadingOf(Table table, Column figures) =>
        table.Header.Addends.ContainsKey(figures) ? "" : table.Header.Columns.GetValueOrDefault(figures)?.Text ?? "";

    private static string[] Labels(Table table, Column figures) =>
        [
            .. table.Titles.First.Where(text => !LineStarts.IsNote(text)),
            HeadingOf(table, figures),
            table.Reading.Sheet ?? "",
            Path.GetFileName(table.File.Name),
        ];

    private static void Doubt(Table table, string text, string what) =>
        table.Leftovers.AddDoubt(text, $"{Prose.QuoteLine(text)} names {what}");

    [GeneratedRegex("prim[aäáæe]i?r|pierwotn|первичн|първичн", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Primary();

    [GeneratedRegex(
        "se[ck][ou]nd[aäáæe]i?r|wtórn|вторичн|scrap|recycl",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Secondary();
}
