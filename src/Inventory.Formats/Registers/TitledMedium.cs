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

    private readonly Dictionary<Heading, bool?> isAirByHeading = [];
    private IReadOnlyList<string>? latestTitles;
    private bool isAirByTitles;

    /// <summary>Whether the current figure is a release to air. Any other is counted as skipped.</summary>
    public bool IsAir()
    {
        if (IsAirByHeading() ?? IsAirByTitles())
        {
            return true;
        }

        table.Account.Words.BearOut(Media.Medium.Name);
        table.Skip($"{Media.Skipped}, going by a title, a heading or the name of the file", Severity.Warning);
        return false;
    }

    /// <summary>What the figure's heading or the one over that says, or null where neither names a medium.</summary>
    private bool? IsAirByHeading()
    {
        if (table.HeadingOf(amount) is not { } heading)
        {
            return null;
        }

        if (!isAirByHeading.TryGetValue(heading, out var isAir))
        {
            isAir = JudgeHeading(heading);
            isAirByHeading.Add(heading, isAir);
        }

        return isAir;
    }

    private bool IsAirByTitles()
    {
        if (ReferenceEquals(latestTitles, table.Titles.Current))
        {
            return isAirByTitles;
        }

        if (latestTitles is null)
        {
            isAirByTitles = JudgeTexts(table.Titles.First)
                ?? JudgeName(table.Reading.Sheet ?? "")
                ?? JudgeName(table.File.Name)
                ?? true;
        }

        // A title that names no medium is a section of the one before.
        latestTitles = table.Titles.Current;
        isAirByTitles = JudgeTexts(latestTitles) ?? isAirByTitles;
        return isAirByTitles;
    }

    private bool? JudgeHeading(Heading heading)
    {
        var upperHeading = table.Header.Over(heading);
        var isAir = JudgeTexts(heading.Remarks) ?? JudgeTexts([upperHeading]);
        foreach (var text in heading.Remarks.Append(upperHeading).Where(text => OnlyMedium().IsMatch(text)))
        {
            table.Account.Understand(text);
        }

        return isAir;
    }

    private bool? JudgeName(string name) => Settle(Air().IsMatch(Names.Id(name)), Water().IsMatch(Names.Id(name)));

    private bool? JudgeTexts(IEnumerable<string> texts)
    {
        List<string> titles = [.. texts];
        if (titles.Exists(OtherMedium().IsMatch))
        {
            table.Account.Words.BearOut(Media.Medium.Name);
        }

        // "Releases to water are reported elsewhere" is a remark, and no title.
        titles.RemoveAll(Sentence().IsMatch);
        return Settle(titles.Exists(Air().IsMatch), titles.Exists(OtherMedium().IsMatch));
    }

    /// <summary>Whether the releases are to air, or null where no medium is named.</summary>
    private bool? Settle(bool namesAir, bool namesOther)
    {
        if (namesAir && namesOther)
        {
            table.Log.Finding(
                FindingKind.MediumUnclear,
                Severity.Warning,
                "releases may not all be to air",
                "a title names air and also water or land, and all releases under it are taken as to air. "
                    + "Add a column 'medium'."
            );
        }

        return namesAir || namesOther ? namesAir : null;
    }

    [GeneratedRegex(@"\b(air|atmospher\w+)\b", AnyCase)]
    private static partial Regex Air();

    [GeneratedRegex(@"^((emissions?|releases?) )?(to )?(air|water|land|soil)( (emissions?|releases?))?$", AnyCase)]
    private static partial Regex OnlyMedium();

    [GeneratedRegex(@"\b(waste)?water\b", AnyCase)]
    private static partial Regex Water();

    // The bare word must stand alone, since a longer title may name a ministry of water or a water scrubber.
    [GeneratedRegex(
        @"\b(to|into|air and|air or|air,) (surface |waste ?)?(water|land|soil)\b"
            + @"|(^|[(,:–-] ?)(waste ?)?(water|soil)\W*$|^land$"
            + @"|\bwater (emission|release|discharge|and air)",
        AnyCase
    )]
    private static partial Regex OtherMedium();

    [GeneratedRegex(@"\b(is|are|was|were|not|no|without|excl\w*|except|see|separately)\b", AnyCase)]
    private static partial Regex Sentence();
}
