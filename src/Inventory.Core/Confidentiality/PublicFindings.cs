using System.Text.RegularExpressions;

namespace Inventory.Confidentiality;

/// <summary>Cuts a finding down to its topic, unless its check is known not to give production away.</summary>
internal static partial class PublicFindings
{
    public static Finding Of(Finding finding, IReadOnlySet<int> touchedYears)
    {
        var isSafe = FindingKind.Find(finding.Check)?.Exposure switch
        {
            Exposure.None => true,
            Exposure.OwnYear => finding.Year is { } year && !touchedYears.Contains(year),
            Exposure.EarlierYears => touchedYears.All(touched => touched > finding.Year),
            _ => false,
        };
        var topic = finding.Topic is [var first, .. var rest] ? $"{char.ToUpperInvariant(first)}{rest}. " : "";
        return finding with
        {
            Message = isSafe
                ? finding.Message
                : $"{topic}The details are withheld, since they may give confidential production away.",
            Explanation = finding.Explanation is { } text ? Mask(text) : null,
        };
    }

    /// <summary>The expert's explanations with C for each figure, since one that explains a jump may well quote production.</summary>
    public static ReviewSettings WithoutFigures(ReviewSettings settings) =>
        settings with
        {
            Acknowledgements =
            [
                .. settings.Acknowledgements.Select(known => known with { Explanation = Mask(known.Explanation) }),
            ],
        };

    private static string Mask(string text) =>
        Figures().Replace(text, match => match.Groups["name"].Success ? match.Value : "C");

    // Names with digits stay: PM2.5, 1.A.2.b, 2C7a, Tier 2, and a year that no unit follows.
    [GeneratedRegex(
        @"(?<name>[Tt]ier [123]\b|\p{L}+\d+(\.5)?\b|\d\.?[A-Z]\.?\d[\w.]*|(19|20)\d\d\b(?![.,]\d|\s*(k?t|Mg|Gg|kg|(kilo)?ton\w*)\b))|\d+([.,'’\s]\d+)*([eE][+-]?\d+)?",
        RegexOptions.CultureInvariant
    )]
    private static partial Regex Figures();
}
