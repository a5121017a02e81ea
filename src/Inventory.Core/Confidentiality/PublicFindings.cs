using System.Text.RegularExpressions;

namespace Inventory.Confidentiality;

/// <summary>Cuts a finding down to its topic, unless its check is known not to give production away.</summary>
internal static partial class PublicFindings
{
    /// <summary>The checks whose messages hold no production, and nothing computed from it but published emissions.</summary>
    private static readonly HashSet<string> FreeOfProduction =
    [
        "double-counting",
        "edition",
        "filled-production",
        "filled-report",
        "included-elsewhere",
        "key-category-tier",
        "marked-confidential",
        "metals-exceed-dust",
        "missing-year",
        "no-national-production",
        "notation",
        "pah-total",
        "partial-coverage",
        "plant-abatement",
        "plant-technology",
        "pm-order",
        "process-model",
        "repeated-report",
        "tier-cap",
        "tier1-fallback",
        "unlisted-plant",
        "unused-factor",
        "approach-1",
        "default-uncertainty",
        "few-draws",
        "no-interval",
        "no-trend",
        "zero-divisor",
    ];

    /// <summary>The checks whose messages hold figures of their own year only.</summary>
    private static readonly HashSet<string> OfOneYear =
    [
        "abatement-on-default",
        "below-threshold",
        "implausible-production",
        "implied-factor",
        "incomplete-plants",
        "plants-exceed-nation",
        "repeated-row",
        "set-aside",
        "spliced",
    ];

    /// <summary>The checks that compare their year with an earlier one.</summary>
    private static readonly HashSet<string> LookingBack = ["jump", "method-change"];

    public static Finding Of(Finding finding, IReadOnlySet<int> touchedYears)
    {
        var isSafe =
            FreeOfProduction.Contains(finding.Check)
            || (OfOneYear.Contains(finding.Check) && finding.Year is { } year && !touchedYears.Contains(year))
            || (LookingBack.Contains(finding.Check) && touchedYears.All(touched => touched > finding.Year));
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
