using System.Text.RegularExpressions;
using Inventory.Formats.Tables;

namespace Inventory.Formats.Registers;

/// <summary>Tells releases to air by the titles and headings over them, in a table that has no column for the medium.</summary>
internal sealed partial class TitledMedium(Table table)
{
    private readonly Dictionary<Heading, bool?> byHeading = [];
    private IReadOnlyList<string>? titles;
    private bool isAir = true;

    /// <summary>Whether the current figure is a release to air. Any other is counted as skipped.</summary>
    public bool IsAir(Column amount)
    {
        var heading = table.HeadingOf(amount);
        if (heading is not null && !byHeading.ContainsKey(heading))
        {
            byHeading[heading] = Said([heading.Remark ?? ""]) ?? Said([table.Titles.Over(heading)]);
        }

        var own = heading is null ? null : byHeading[heading];
        if (own is null && !ReferenceEquals(titles, table.Titles.Current))
        {
            // A title that names no medium is a section of the one before.
            isAir = titles is null ? Said(table.Titles.First) ?? Said([table.Log.Name]) ?? true : isAir;
            isAir = Said(titles = table.Titles.Current) ?? isAir;
        }

        if (own ?? isAir)
        {
            return true;
        }

        table.Skip($"{Media.Skipped}, going by a title, a heading or the name of the file", Severity.Warning);
        return false;
    }

    private bool? Said(IReadOnlyList<string> texts)
    {
        var (air, other) = (texts.Any(Air().IsMatch), texts.Any(Other().IsMatch));
        if (air && other)
        {
            table.Log.Finding("medium-unclear", Severity.Warning, "releases may not all be to air", "a title names air and also water or land, and all releases under it are taken as to air. Add a column 'medium'.");
        }

        return air || other ? air : null;
    }

    [GeneratedRegex(@"\b(air|atmospher\w+)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Air();

    // The bare word is not enough in a longer title, which may name a ministry of water or a German Land.
    [GeneratedRegex(@"(^|\b(to|into|in|air and|air or|air,) |[(\[:–-] ?)(surface )?(water|land|soil)\b(?! (?-i:[A-Z])| and (?-i:[A-Z])| &)|\b(water|land|soil) (emission|release|discharge|and (air|land|soil))|waste ?water|effluent", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Other();
}
