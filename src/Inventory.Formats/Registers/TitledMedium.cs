using System.Text.RegularExpressions;
using Inventory.Tables;
using Inventory.Tables.Layouts;
using Inventory.Text;

namespace Inventory.Formats.Registers;

/// <summary>
/// Tells releases to air by the titles and headings over them, in a table that has no column for the medium.
/// </summary>
internal sealed partial class TitledMedium(Table table, Column amount)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private readonly Dictionary<Heading, bool?> byHeading = [];
    private IReadOnlyList<string>? titles;
    private bool isAir = true;

    /// <summary>Whether the current figure is a release to air. Any other is counted as skipped.</summary>
    public bool IsAir()
    {
        var heading = table.HeadingOf(amount);
        if (heading is not null && !byHeading.ContainsKey(heading))
        {
            byHeading[heading] = Said(heading.Remarks) ?? Said([table.Header.Over(heading)]);
            foreach (
                var text in heading.Remarks.Append(table.Header.Over(heading)).Where(text => OnlyMedium().IsMatch(text))
            )
            {
                table.Account.Understand(text);
            }
        }

        var own = heading is null ? null : byHeading[heading];
        if (own is null && !ReferenceEquals(titles, table.Titles.Current))
        {
            // A title that names no medium is a section of the one before.
            isAir = titles is null
                ? Said(table.Titles.First) ?? Named(table.Reading.Sheet ?? "") ?? Named(table.File.Name) ?? true
                : isAir;
            isAir = Said(titles = table.Titles.Current) ?? isAir;
        }

        if (own ?? isAir)
        {
            return true;
        }

        table.Account.Words.BearOut(Media.Medium.Name);
        table.Skip($"{Media.Skipped}, going by a title, a heading or the name of the file", Severity.Warning);
        return false;
    }

    private bool? Named(string name) => Settled(Air().IsMatch(Names.Id(name)), Water().IsMatch(Names.Id(name)));

    // "Releases to water are reported elsewhere" is a remark, and no title.
    private bool? Said(IEnumerable<string> texts)
    {
        List<string> said = [];
        foreach (var text in texts)
        {
            said.AddRange(Sentence().IsMatch(text) ? [] : [text]);
            if (Other().IsMatch(text))
            {
                table.Account.Words.BearOut(Media.Medium.Name);
            }
        }

        return Settled(said.Exists(Air().IsMatch), said.Exists(Other().IsMatch));
    }

    private bool? Settled(bool air, bool other)
    {
        if (air && other)
        {
            table.Log.Finding(
                FindingKind.MediumUnclear,
                Severity.Warning,
                "releases may not all be to air",
                "a title names air and also water or land, and all releases under it are taken as to air. "
                    + "Add a column 'medium'."
            );
        }

        return air || other ? air : null;
    }

    [GeneratedRegex(@"\b(air|atmospher\w+)\b", AnyCase)]
    private static partial Regex Air();

    [GeneratedRegex(@"^((emissions?|releases?) )?(to )?(air|water|land|soil)( (emissions?|releases?))?$", AnyCase)]
    private static partial Regex OnlyMedium();

    [GeneratedRegex(@"\b(waste)?water\b", AnyCase)]
    private static partial Regex Water();

    // The bare word must stand alone, since a longer title may name a ministry of water or a water scrubber.
    [GeneratedRegex(
        @"\b(to|into|air and|air or|air,) (surface |waste ?)?(water|land|soil)\b|(^|[(,:–-] ?)(waste ?)?(water|soil)\W*$|^land$|\bwater (emission|release|discharge|and air)",
        AnyCase
    )]
    private static partial Regex Other();

    [GeneratedRegex(@"\b(is|are|was|were|not|no|without|excl\w*|except|see|separately)\b", AnyCase)]
    private static partial Regex Sentence();
}
